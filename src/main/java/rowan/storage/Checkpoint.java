package rowan.storage;

import java.util.List;

/**
 * Copies the log's pages into the database file, so that the log can start again. The caller holds the writer's lock;
 * readers carry on throughout. A crash at any step leaves either a log that still counts or a file that needs none.
 */
final class Checkpoint {
    private Checkpoint() {}

    static void run(CommittedPages committed, Counters counters) {
        committed.files.guard().check();
        if (!committed.files.log().isEmpty()) {
            emptyLog(committed, committed.header(), counters);
        }
    }

    /** The last one before closing, after which the file stands alone. */
    static void finish(CommittedPages committed) {
        FileHeader alone = committed.header().needingLog(false);
        if (!committed.files.log().isEmpty()) {
            emptyLog(committed, alone, new Counters());
        } else if (committed.header().needsLog()) {
            committed.files.pages().storeHeader(alone);
        }
    }

    private static void emptyLog(CommittedPages committed, FileHeader before, Counters counters) {
        DatabaseFiles files = committed.files;
        int[] logged = committed.loggedPages();
        FileState state = committed.latest().state;
        preserveForReaders(committed, logged);
        copyPages(committed, logged, counters);
        FileHeader header = before.afterCheckpoint(state);
        files.pages().storeHeader(header);
        committed.checkpointed(header);
        files.pages().truncate(state.pageCount);
        files.log().trim();
    }

    private static void preserveForReaders(CommittedPages committed, int[] logged) {
        List<Snapshot> snapshots = committed.olderSnapshots();
        byte[] scratch = new byte[committed.pageSize];
        for (Snapshot snapshot : snapshots) {
            for (int i = 0; i < logged.length && !snapshot.isUnused(); i++) {
                committed.preserve(logged[i], snapshot, scratch);
            }
            int firstCutOff = committed.latest().state.pageCount;
            for (int number = firstCutOff; number < snapshot.state.pageCount && !snapshot.isUnused(); number++) {
                committed.preserve(number, snapshot, scratch);
            }
        }
    }

    private static void copyPages(CommittedPages committed, int[] logged, Counters counters) {
        Snapshot latest = committed.latest();
        PageFile pages = committed.files.pages();
        byte[] scratch = new byte[committed.pageSize];
        try {
            for (int number : logged) {
                if (number < latest.state.pageCount) {
                    committed.copy(number, latest.version, scratch, counters);
                    pages.write(number, scratch);
                    counters.count(Counters.DISK_WRITES);
                }
            }
            pages.sync();
        } finally {
            pages.discardQueued();
        }
    }
}
