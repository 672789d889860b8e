package rowan.storage;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * One version of a page, in a frame of memory. Its bytes are valid only while it is pinned.
 *
 * <p>A committed page never changes, and any thread may pin it. An uncommitted page belongs to the writer alone. The
 * bytes are recycled but this object never is, so a thread that finds it just as it is evicted merely fails to pin it.
 */
public final class Page {
    /** A version later than every snapshot. */
    static final long NEVER = Long.MAX_VALUE;

    private static final int EVICTED = -1;
    private static final int CACHE_LINE_BYTES = 64;
    private static final int MOST_PREFETCHED_BYTES = 4096;
    private static final AtomicIntegerFieldUpdater<Page> SHARED_PINS =
            AtomicIntegerFieldUpdater.newUpdater(Page.class, "sharedPins");

    private final int number;
    private final byte[] bytes;
    private final long from;
    private final long until;
    private volatile int sharedPins;
    private int writerPins;

    /** Never read: storing it keeps the compiler from dropping the loads that {@link #prefetch} makes. */
    @SuppressWarnings("UnusedVariable")
    private byte prefetched;

    /** Whether it was wanted again since eviction last passed it over. A lost update only costs a cache miss. */
    boolean used;

    /** Whether an uncommitted page differs from its spilled copy. */
    boolean dirty;

    /** The latest savepoint that needs no further before-image of this uncommitted page. */
    long savedFor;

    @Nullable
    Page nextInTable;

    @Nullable
    PageQueue queue;

    @Nullable
    Page older;

    @Nullable
    Page newer;

    /** A committed page, as seen by the snapshots whose version is at least {@code from} and below {@code until}. */
    Page(int number, byte[] bytes, long from, long until) {
        this.number = number;
        this.bytes = bytes;
        this.from = from;
        this.until = until;
    }

    static Page uncommitted(int number, byte[] bytes) {
        return new Page(number, bytes, NEVER, NEVER);
    }

    public int number() {
        return number;
    }

    /** The whole page. Its last four bytes belong to the checksum. */
    public byte[] bytes() {
        return bytes;
    }

    /** Brings a page of modest size into the processor's cache, by loads that all wait for memory together. */
    public void prefetch() {
        if (bytes.length <= MOST_PREFETCHED_BYTES) {
            int sum = 0;
            for (int at = CACHE_LINE_BYTES; at < bytes.length; at += CACHE_LINE_BYTES) {
                sum += bytes[at];
            }
            prefetched = (byte) sum;
        }
    }

    public PageKind kind() {
        return PageKind.of(bytes[0]);
    }

    boolean isCommitted() {
        return from != NEVER;
    }

    long until() {
        return until;
    }

    /** Uncommitted pages count as visible at {@link #NEVER} alone. */
    boolean isVisibleAt(long version) {
        return from <= version && (version < until || until == NEVER);
    }

    /** Fails only for a page that has been evicted. */
    boolean tryPin() {
        if (!isCommitted()) {
            writerPins++;
            return true;
        }
        for (int pins = sharedPins; pins != EVICTED; pins = sharedPins) {
            if (SHARED_PINS.compareAndSet(this, pins, pins + 1)) {
                return true;
            }
        }
        return false;
    }

    void unpin() {
        if (!isCommitted()) {
            writerPins--;
        } else {
            SHARED_PINS.decrementAndGet(this);
        }
    }

    /** Succeeds if nobody has the page pinned; nobody can pin a committed page afterwards. */
    boolean tryEvict() {
        return isCommitted() ? SHARED_PINS.compareAndSet(this, 0, EVICTED) : writerPins == 0;
    }
}
