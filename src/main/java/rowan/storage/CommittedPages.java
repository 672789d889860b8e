package rowan.storage;

import java.util.ArrayList;
import java.util.List;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Every committed version of every page that a snapshot can see. A version is among the preserved pages, or else it is
 * the newest one in the log that is no later than the snapshot, or else it is in the database file.
 *
 * <p>This object's monitor covers finding a version and reading it, so that a checkpoint cannot move it in between. It
 * is never held during a sync, and neither taking a snapshot nor a hit in the pool needs it.
 */
final class CommittedPages {
    final DatabaseFiles files;
    final BufferPool pool;
    final int pageSize;

    private final LogIndex index;
    private final PreservedPages preserved;
    private final List<Snapshot> older = new ArrayList<>();
    private volatile Snapshot latest;
    private FileHeader header;
    private long checkpointedVersion;
    private int firstUnusedPage;
    private volatile boolean closed;

    CommittedPages(
            DatabaseFiles files, BufferPool pool, LogIndex index, FileHeader header, FileState state, int mostPages) {
        this.files = files;
        this.pool = pool;
        this.pageSize = header.pageSize();
        this.index = index;
        this.preserved = new PreservedPages(files.system());
        this.latest = new Snapshot(0, state);
        this.header = header;
        this.firstUnusedPage = mostPages;
    }

    Snapshot latest() {
        return latest;
    }

    /** The second look catches a commit that found the snapshot unused just before it was retained. */
    Snapshot retainLatest() {
        while (true) {
            Snapshot snapshot = latest;
            snapshot.retain();
            if (snapshot == latest) {
                return snapshot;
            }
            snapshot.release();
        }
    }

    FileHeader header() {
        return header;
    }

    /** Makes the file say that it needs its log, which must therefore be durable first. */
    void requireLog() {
        if (!header.needsLog()) {
            files.log().create();
            synchronized (this) {
                header = header.needingLog(true);
            }
            files.pages().storeHeader(header);
        }
    }

    /** No snapshot and no recovery looks in the database file for this page or any after it. */
    int firstUnusedPage() {
        return firstUnusedPage;
    }

    void checkOpen() {
        if (closed) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the database is closed");
        }
    }

    /** Pins a page that was not found in the pool. */
    synchronized Page load(int number, long version, Counters counters) {
        Page page = pool.pin(number, version);
        if (page == null) {
            byte[] frame = pool.takeFrame();
            try {
                page = read(number, version, frame, true);
            } catch (RowanException e) {
                pool.giveBack(frame);
                throw e;
            }
            counters.count(Counters.DISK_READS);
            page.tryPin();
            pool.add(page);
        }
        return page;
    }

    /** Copies a page from the pool if it is there, and otherwise from disk without caching it. */
    void copy(int number, long version, byte[] into, Counters counters) {
        Page cached = pool.pin(number, version);
        if (cached == null) {
            read(number, version, into, true);
            counters.count(Counters.DISK_READS);
        } else {
            System.arraycopy(cached.bytes(), 0, into, 0, pageSize);
            cached.unpin();
        }
    }

    /** Reads from disk, and returns the bytes as a page that knows which snapshots see it. */
    synchronized Page read(int number, long version, byte[] into, boolean checked) {
        checkOpen();
        PreservedPages.Version old = preserved.find(number, version);
        if (old != null) {
            preserved.read(old, number, into);
            return new Page(number, into, old.from(), old.until());
        }
        long until = Page.NEVER;
        LogIndex.Entry entry = index.newest(number);
        for (; entry != null && entry.version() > version; entry = entry.earlier()) {
            until = entry.version();
        }
        if (entry != null) {
            files.log().read(entry.frame(), number, into, checked);
            return new Page(number, into, entry.version(), until);
        }
        files.pages().read(number, into, checked);
        return new Page(number, into, Math.min(version, checkpointedVersion), until);
    }

    /** While the log is in use, the header on disk may be changing, and closing will write it anew. */
    synchronized void verify(int number, long version) {
        if (number != 0 || !header.needsLog()) {
            read(number, version, new byte[pageSize], true);
        }
    }

    /** Shows new readers the transaction that the log has just made durable. Its cached pages join the pool. */
    synchronized void publish(FileState state, Page[] cached) {
        long version = latest.version + 1;
        Log log = files.log();
        for (int number : log.openPages()) {
            if (number < state.pageCount) {
                index.add(number, version, log.openFrameOf(number));
                pool.supersede(number);
            }
        }
        log.advance();
        for (Page page : cached) {
            Page committed = new Page(page.number(), page.bytes(), version, Page.NEVER);
            committed.used = page.used;
            pool.add(committed);
        }
        firstUnusedPage = Math.max(firstUnusedPage, state.pageCount);
        older.add(latest);
        latest = new Snapshot(version, state);
        forgetUnusedSnapshots();
    }

    private void forgetUnusedSnapshots() {
        for (int i = older.size() - 1; i >= 0; i--) {
            if (older.get(i).isUnused()) {
                older.remove(i);
            }
        }
        if (older.isEmpty()) {
            preserved.clear();
        }
    }

    int[] loggedPages() {
        return index.sortedPages();
    }

    /** The snapshots before the latest that are still open, oldest first. */
    synchronized List<Snapshot> olderSnapshots() {
        forgetUnusedSnapshots();
        preserved.keepOnlyFor(older);
        return List.copyOf(older);
    }

    /** Sets aside a snapshot's version of a page, unless the database file will still hold it after a checkpoint. */
    synchronized void preserve(int number, Snapshot snapshot, byte[] scratch) {
        LogIndex.Entry newest = index.newest(number);
        boolean doomed = number >= latest.state.pageCount || (newest != null && newest.version() > snapshot.version);
        if (doomed && number < snapshot.state.pageCount && preserved.find(number, snapshot.version) == null) {
            long until = read(number, snapshot.version, scratch, true).until();
            preserved.add(number, snapshot.version, Math.min(until, latest.version), scratch);
        }
    }

    /** Turns readers to the database file, which now holds the latest version of every page. */
    synchronized void checkpointed(FileHeader newHeader) {
        header = newHeader;
        checkpointedVersion = latest.version;
        index.clear();
        files.log().restart();
        if (firstUnusedPage > latest.state.pageCount) {
            pool.dropFrom(latest.state.pageCount);
        }
        firstUnusedPage = latest.state.pageCount;
    }

    synchronized void close(boolean deleteLog) {
        closed = true;
        pool.releaseMemory();
        try {
            preserved.clear();
        } finally {
            files.close(deleteLog);
        }
    }
}
