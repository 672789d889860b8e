package rowan.storage;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.storage.Trace.Action;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A long-lived handle on a {@link Store}, which runs one transaction after another, on one thread at a time.
 *
 * <p>A transaction reads the snapshot that it began on, whatever is committed meanwhile. Its first write pin of a page
 * copies the page, so a read pin taken earlier goes on showing the old bytes; {@link #changeCount} tells a cursor when
 * to pin again. A write pin is good for writing until the next savepoint. The pager knows its pins and releases them
 * when a transaction ends, so callers need no {@code finally}.
 */
public final class Pager {
    /** Page 0 is the file header, so no structure refers to it. */
    public static final int NO_PAGE = 0;

    public static final int META_SLOTS = 4;

    private final Store store;
    private final CommittedPages committed;
    private final BufferPool pool;
    private final WriteTransaction writer;
    private final FreeList freeList;
    private final PinSet pins = new PinSet();
    private final Counters counters = new Counters();
    private @Nullable Snapshot snapshot;
    private boolean writing;
    private boolean interruptible;
    private @Nullable Trace trace;
    private long busyTimeoutMillis = Store.DEFAULT_BUSY_TIMEOUT_MILLIS;
    private Runnable whileWaiting = () -> {};
    private long changeCount;
    private long freeCount;
    private long epoch;
    private int lastLoaded;

    /** Never read: storing it keeps the compiler from dropping the loads that {@link #prefetch} makes. */
    @SuppressWarnings("UnusedVariable")
    private boolean prefetched;

    Pager(Store store, CommittedPages committed, WriteTransaction writer) {
        this.store = store;
        this.committed = committed;
        this.pool = committed.pool;
        this.writer = writer;
        this.freeList = new FreeList(this, committed.files.pages().name(), committed.pageSize - Checksum.BYTES);
    }

    public Store store() {
        return store;
    }

    public int pageSize() {
        return committed.pageSize;
    }

    /** The bytes at the front of a page that are the caller's. */
    public int usableSize() {
        return committed.pageSize - Checksum.BYTES;
    }

    public void setBusyTimeout(long millis) {
        busyTimeoutMillis = millis;
    }

    /** The check runs now and then during a wait for another writer, and may throw to end it. */
    public void setWaitCheck(Runnable check) {
        whileWaiting = check;
    }

    /** Whether an interrupt of the thread fails the next read from the disk. It is for long walks that change nothing. */
    public void setInterruptible(boolean on) {
        interruptible = on;
    }

    private void checkInterrupt() {
        if (interruptible && Thread.currentThread().isInterrupted()) {
            throw new RowanException(SqlState.CANCELED, "the command was canceled");
        }
    }

    public void beginRead() {
        checkIdle();
        snapshot = committed.retainLatest();
        newEpoch();
    }

    /** Begins reading the committed snapshot that another pager's open transaction began on. */
    public void beginReadAt(Pager other) {
        checkIdle();
        Snapshot shared = other.snapshot();
        shared.retain();
        snapshot = shared;
        newEpoch();
    }

    /** Begins writing, or turns an open read into a write, which is refused if anything was committed since it began. */
    public void beginWrite() {
        if (writing) {
            return;
        }
        store.checkWritable();
        writer.begin(snapshot, busyTimeoutMillis, whileWaiting, counters);
        if (snapshot == null) {
            snapshot = committed.retainLatest();
            newEpoch();
        }
        writing = true;
    }

    /** Ends the transaction. On return its changes are durable; on an exception they are rolled back. */
    public void commit() {
        try {
            if (writing) {
                releaseSnapshot();
                writer.commit();
            }
        } finally {
            end();
        }
    }

    /** Ends the transaction, if there is one, and drops its changes. */
    public void end() {
        releaseSnapshot();
        if (writing) {
            writing = false;
            try {
                writer.abandon();
            } finally {
                writer.lock.unlock();
            }
        }
    }

    /** The same as {@link #end}, for where it reads better. */
    public void rollback() {
        end();
    }

    private void releaseSnapshot() {
        if (snapshot != null) {
            Snapshot held = snapshot;
            unpinAll();
            snapshot = null;
            held.release();
        }
    }

    public boolean isActive() {
        return snapshot != null;
    }

    public boolean isWriting() {
        return writing;
    }

    public boolean hasChanges() {
        return writing && writer.hasChanges();
    }

    /** The number of the snapshot that the transaction began on. Each commit that changes something raises it. */
    public long version() {
        return snapshot().version;
    }

    /** Pushes a savepoint and returns its level, counted from 0. */
    public int savepoint() {
        return writer().savepoint();
    }

    /** Undoes all since a savepoint, which stays. Inner savepoints and all pins are released. */
    public void rollbackTo(int level) {
        unpinAll();
        writer().rollbackTo(level);
    }

    /**
     * Stops or resumes keeping before-images for the innermost savepoint, which must then end before another begins. It
     * is for a change that only a storage fault can interrupt: if a page changes meanwhile, rolling back to that
     * savepoint loses the transaction.
     */
    public void setUndoWaived(boolean waived) {
        writer().setWaived(waived);
    }

    /** Drops a savepoint and those inside it, and keeps their changes. */
    public void release(int level) {
        writer().release(level);
    }

    public Page pin(int number) {
        return account(peek(number), Counters.READS, Action.READ);
    }

    /** A pin that is neither counted nor traced as an access, for looks that are no part of a statement's work. */
    public Page peek(int number) {
        checkInRange(number);
        Page page = writing ? writer.find(number) : null;
        if (page == null) {
            page = pinCommitted(number);
        } else {
            page.tryPin();
        }
        pins.add(page);
        return page;
    }

    public Page peek(int number, PageKind kind) {
        return checkKind(peek(number), kind);
    }

    /** Starts bringing a page that will soon be pinned from the pool into the processor's cache, and does not wait. */
    public void prefetch(int number) {
        prefetched = pool.holds(number, version());
    }

    /** Pins straight after a load do not show that a page is worth keeping: a scan makes those too. */
    private Page pinCommitted(int number) {
        long version = version();
        Page page = pool.pin(number, version);
        if (page == null) {
            checkInterrupt();
            lastLoaded = number;
            return committed.load(number, version, counters);
        }
        if (!page.used && number != lastLoaded) {
            page.used = true;
        }
        return page;
    }

    public Page pin(int number, PageKind kind) {
        return checkKind(pin(number), kind);
    }

    /** Pins a page that the caller is about to change. */
    public Page pinForWrite(int number) {
        checkInRange(number);
        return holdForWrite(writer().change(number, true), Counters.WRITES, Action.WRITE);
    }

    public Page pinForWrite(int number, PageKind kind) {
        return checkKind(pinForWrite(number), kind);
    }

    /** Trades a pin for a write pin, which may be on another copy of the page. */
    public Page makeWritable(Page pinned) {
        Page writable = pinForWrite(pinned.number());
        unpin(pinned);
        return writable;
    }

    /** Pins for writing a page that is zero but for the kind's marker. */
    public Page allocate(PageKind kind) {
        FileState state = writer().state;
        return state.freeListHead == NO_PAGE ? format(writer.append(), kind) : reuse(freeList.take(state), kind);
    }

    Page reuse(int number, PageKind kind) {
        return format(writer.change(number, false), kind);
    }

    private Page format(Page page, PageKind kind) {
        Arrays.fill(page.bytes(), (byte) 0);
        page.bytes()[0] = kind.marker();
        return holdForWrite(page, Counters.APPENDS, Action.APPEND);
    }

    /** Gives up a page that is not pinned. */
    public void free(int number) {
        checkInRange(number);
        freeCount++;
        note(Action.FREE, number, NO_PAGE);
        freeList.add(number, writer().state);
    }

    private Page holdForWrite(Page page, int counter, Action action) {
        page.tryPin();
        pins.add(page);
        changeCount++;
        return account(page, counter, action);
    }

    private Page account(Page page, int counter, Action action) {
        counters.countAccess(page.kind(), counter);
        if (trace != null) {
            trace.accessed(action, page);
        }
        return page;
    }

    /** Releases one pin; nothing happens if this pager does not hold the page. */
    public void unpin(Page page) {
        if (pins.remove(page)) {
            if (trace != null && !page.isCommitted() && !pins.holds(page)) {
                trace.released(page);
            }
            page.unpin();
        }
    }

    public int pinnedCount() {
        return pins.size();
    }

    /** A point in time for {@link #unpinSince}. */
    public long pinMark() {
        return pins.mark();
    }

    /** Releases the pins taken since the mark, such as those that an exception left behind. */
    public void unpinSince(long mark) {
        for (Page page = pins.newestSince(mark); page != null; page = pins.newestSince(mark)) {
            unpin(page);
        }
    }

    public void unpinAll() {
        unpinSince(0);
        newEpoch();
    }

    private void newEpoch() {
        epoch++;
        freeCount++;
        changeCount++;
    }

    /** Moves whenever a page may have changed, and whenever {@link #epoch} does. */
    public long changeCount() {
        return changeCount;
    }

    /** Moves whenever a page may have been freed, and whenever {@link #epoch} does. */
    public long freeCount() {
        return freeCount;
    }

    /** Moves when pins and remembered page numbers become void: at either end of a transaction, or on a rollback. */
    public long epoch() {
        return epoch;
    }

    /** A number that is kept with the pages, such as the catalog's root. */
    public long meta(int slot) {
        return state().meta[slot];
    }

    public void setMeta(int slot, long value) {
        writer().state.meta[slot] = value;
    }

    /** Counts the header and free pages too. */
    public int pageCount() {
        return state().pageCount;
    }

    public int freePageCount() {
        return state().freePageCount;
    }

    /** Every free page, including those that hold the list. */
    public int[] freePages() {
        long mark = pinMark();
        try {
            return freeList.list(state());
        } finally {
            unpinSince(mark);
        }
    }

    /** This pager's running totals. */
    public Counters counters() {
        return counters;
    }

    public void setTrace(@Nullable Trace newTrace) {
        trace = newTrace;
    }

    public @Nullable Trace trace() {
        return trace;
    }

    public boolean isTracing() {
        return trace != null;
    }

    /** Tells the trace what the next page is read in search of. */
    public void noteSearch(byte[] key, int length) {
        if (trace != null) {
            trace.searching(key, length);
        }
    }

    /** Tells the trace that the next page is the first that a scan reads. */
    public void noteScan(Trace.Range range) {
        if (trace != null) {
            trace.scanning(range);
        }
    }

    /** Counts and traces a change of structure. */
    public void note(Action action, int number, int otherNumber) {
        counters.countChange(action);
        if (trace != null) {
            trace.noted(action, number, otherNumber);
        }
    }

    /** Checks the committed page on disk, whatever the pool holds. A page that is new in this transaction passes. */
    public void verify(int number) {
        if (number != NO_PAGE) {
            checkInRange(number);
        }
        if (number < snapshot().state.pageCount) {
            checkInterrupt();
            committed.verify(number, version());
        }
    }

    /** A copy of any page, even the header or one that fails its checksum. */
    public byte[] readUnchecked(int number) {
        if (number != NO_PAGE) {
            checkInRange(number);
            Page own = writing ? writer.find(number) : null;
            if (own != null) {
                return own.bytes().clone();
            }
        }
        return committed.read(number, version(), new byte[pageSize()], false).bytes();
    }

    /** Copies the committed snapshot that the transaction began on to a new file, while others go on writing. */
    public void backup(Path target) {
        Backup.write(committed, snapshot(), store, target, counters, this::checkInterrupt);
    }

    /** Makes the pages and meta slots those that another store's pager sees. No savepoint may be open. */
    public void replaceWith(Pager source) {
        if (source.pageSize() != pageSize() || source.committed == committed) {
            throw new IllegalStateException("the source must be another store with the same page size");
        }
        unpinAll();
        writer().replaceWith(source);
    }

    FileState state() {
        return writing ? writer.state : snapshot().state;
    }

    private Snapshot snapshot() {
        if (snapshot == null) {
            throw new IllegalStateException("no transaction is open");
        }
        return snapshot;
    }

    private WriteTransaction writer() {
        if (!writing) {
            throw new IllegalStateException("no write transaction is open");
        }
        return writer;
    }

    private void checkIdle() {
        store.checkOpen();
        if (snapshot != null) {
            throw new IllegalStateException("a transaction is open already");
        }
    }

    private void checkInRange(int number) {
        if (number < 1 || number >= pageCount()) {
            throw committed.files.pages().noSuchPage(number, pageCount());
        }
    }

    private Page checkKind(Page page, PageKind kind) {
        PageKind found = page.kind();
        if (found != kind) {
            unpin(page);
            throw committed.files.pages().wrongKind(page.number(), found, kind);
        }
        return page;
    }
}
