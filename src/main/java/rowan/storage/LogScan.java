package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a log from the front, and accepts transactions until one is incomplete, stale or damaged. */
final class LogScan {
    private static final int WINDOW = 64 << 10;

    private final StorageFile file;
    private final LogHeader header;
    private final LogIndex index;
    private long end = LogHeader.BYTES;
    private int commits;
    private int mostPages;
    private @Nullable CommitRecord last;
    private int damagedPage = Pager.NO_PAGE;

    LogScan(StorageFile file, LogHeader header, LogIndex index) {
        this.file = file;
        this.header = header;
        this.index = index;
    }

    /** Indexes the transactions of a generation; if that is null, of the generation that the log starts with. */
    void run(@Nullable Long generation) {
        PageMap frames = new PageMap();
        LogFrame frame = new LogFrame(header.pageSize());
        byte[] page = new byte[header.pageSize()];
        long digest = 0;
        long position = end;
        while (true) {
            boolean whole = frame.read(file, position, page);
            int number = frame.number();
            if (number > 0) {
                if (!whole || !Checksum.holds(number, page)) {
                    damagedPage = number;
                    return;
                }
                frames.put(number, position);
                digest = CommitRecord.extendDigest(digest, frame.signature());
                position += frame.length();
                continue;
            }
            CommitRecord commit = recordAt(position);
            if (commit == null || commit.number() != commits || commit.digest() != digest) {
                return;
            }
            if (generation != null && commit.generation() != generation) {
                return;
            }
            generation = commit.generation();
            position += CommitRecord.BYTES;
            accept(commit, frames, position);
            frames.clear();
            digest = 0;
        }
    }

    private void accept(CommitRecord commit, PageMap frames, long newEnd) {
        for (int number : frames.sortedPages()) {
            if (number < commit.state().pageCount) {
                index.add(number, 0, frames.get(number));
            }
        }
        mostPages = Math.max(mostPages, commit.state().pageCount);
        last = commit;
        end = newEnd;
        commits++;
    }

    private @Nullable CommitRecord recordAt(long position) {
        byte[] record = new byte[CommitRecord.BYTES];
        boolean whole = file.read(position, record, 0, record.length) == record.length;
        return whole ? CommitRecord.read(record, header.id()) : null;
    }

    /**
     * Looks past the accepted transactions for a commit that no crash explains. Only the very next one can be torn,
     * because a commit is written only after the one before it is synced.
     */
    @Nullable
    CommitRecord laterCommit(long generation) {
        byte[] window = new byte[WINDOW + Integer.BYTES];
        ByteBuffer bytes = ByteBuffer.wrap(window);
        for (long start = end; start < file.size(); start += WINDOW) {
            Arrays.fill(window, file.read(start, window, 0, window.length), window.length, (byte) 0);
            for (int offset = 0; offset < WINDOW; offset++) {
                CommitRecord commit = bytes.getInt(offset) == CommitRecord.TAG ? recordAt(start + offset) : null;
                if (commit != null
                        && (commit.generation() > generation
                                || (commit.generation() == generation && commit.number() > commits))) {
                    return commit;
                }
            }
        }
        return null;
    }

    /** Says where the scan stopped. */
    String describeStop() {
        return "transaction " + (commits + 1) + ", at byte " + end
                + (damagedPage == Pager.NO_PAGE ? "" : ", in its image of page " + damagedPage);
    }

    long end() {
        return end;
    }

    int commits() {
        return commits;
    }

    /** The greatest page count that any accepted transaction had. */
    int mostPages() {
        return mostPages;
    }

    @Nullable
    CommitRecord last() {
        return last;
    }
}
