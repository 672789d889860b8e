package rowan.storage;

import java.nio.file.Path;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Copies a snapshot into a new database, with an id of its own. The copy gets its name only once it is whole. */
final class Backup {
    private Backup() {}

    static void requireUnused(FileSystem files, Path target) {
        if (files.exists(target)) {
            throw new RowanException(SqlState.DUPLICATE_FILE, target + " already exists")
                    .withHint("a copy never overwrites a file; choose another name");
        }
        Path owner = Log.databaseOf(target);
        if (files.exists(owner)) {
            throw new RowanException(SqlState.DUPLICATE_FILE, target + " is the name of the log of " + owner)
                    .withHint("choose another name");
        }
        Recovery.checkNoOrphanLog(files, target);
    }

    static void write(
            CommittedPages committed,
            Snapshot snapshot,
            Store store,
            Path target,
            Counters counters,
            Runnable beforePage) {
        FileSystem files = store.host();
        requireUnused(files, target);
        FileHeader header = FileHeader.ofNewDatabase(committed.pageSize).with(0, snapshot.state);
        Path partial = target.resolveSibling(target.getFileName() + "-partial-" + Long.toHexString(header.id()));
        try {
            try (StorageFile file = store.createCopy(partial)) {
                PageFile copy = new PageFile(file, partial.toString(), committed.pageSize, new WriteGuard());
                copy.write(0, header.toPage());
                byte[] page = new byte[committed.pageSize];
                for (int number = 1; number < snapshot.state.pageCount; number++) {
                    beforePage.run();
                    committed.copy(number, snapshot.version, page, counters);
                    copy.write(number, page);
                }
                copy.sync();
            }
            files.rename(partial, target);
        } catch (RowanException e) {
            files.delete(partial);
            throw e;
        }
        files.syncDirectoryOf(target);
    }
}
