package rowan.storage;

import java.util.List;
import rowan.value.RowanException;

/**
 * Copies the log's pages into the database file, so that the log can start again. The caller holds the writer's lock;
 * readers carry on throughout. A crash at any step leaves either a log that still counts or a file that needs none.
 */
final class Checkpoint {
    private Checkpoint() {}

    static void run(CommittedPages committed, Counters counters) {
        DatabaseFiles files = committed.files;
        files.guard().check();
        if (files.log().isEmpty()) {
            return;
        }
        int[] logged = committed.loggedPages();
        FileState state = committed.latest().state;
        preserveForReaders(committed, logged);
        copyPages(committed, logged, counters);
        FileHeader header = committed.header().afterCheckpoint(state);
        try {
            files.pages().write(0, header.toPage());
            files.pages().sync();
        } catch (RowanException e) {
            // Either generation may be on disk now, so no further commit could be sure of counting.
            files.guard().trip(e);
            throw e;
        }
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
