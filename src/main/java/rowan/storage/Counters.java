package rowan.storage;

import java.util.Arrays;

/**
 * Counts of page operations. Reads, writes and appends are what was asked of the pool; disk transfers count apart.
 *
 * <p>To charge a piece of work to an account, subtract the live counters from it before and add them after.
 */
public final class Counters {
    static final int READS = PageKind.values().length;
    static final int WRITES = READS + 1;
    static final int APPENDS = READS + 2;
    static final int DISK_READS = READS + 3;
    static final int DISK_WRITES = READS + 4;
    private static final int SPLITS = READS + 5;
    private static final int MERGES = READS + 6;
    private static final int REDISTRIBUTIONS = READS + 7;
    private static final int LENGTH = READS + 8;

    /** Accesses by kind come first. */
    private final long[] counts = new long[LENGTH];

    @SuppressWarnings("EnumOrdinal") // Counters never leave the process, so the order of kinds is free to change.
    private static int slotOf(PageKind kind) {
        return kind.ordinal();
    }

    void count(int counter) {
        counts[counter]++;
    }

    void countAccess(PageKind kind, int counter) {
        counts[slotOf(kind)]++;
        counts[counter]++;
    }

    void countChange(Trace.Action action) {
        if (action == Trace.Action.SPLIT) {
            counts[SPLITS]++;
        } else if (action == Trace.Action.MERGE) {
            counts[MERGES]++;
        } else if (action == Trace.Action.REDISTRIBUTE) {
            counts[REDISTRIBUTIONS]++;
        }
    }

    public long accesses(PageKind kind) {
        return counts[slotOf(kind)];
    }

    public long accesses() {
        return reads() + writes() + appends();
    }

    public long reads() {
        return counts[READS];
    }

    public long writes() {
        return counts[WRITES];
    }

    public long appends() {
        return counts[APPENDS];
    }

    public long diskReads() {
        return counts[DISK_READS];
    }

    public long diskWrites() {
        return counts[DISK_WRITES];
    }

    public long splits() {
        return counts[SPLITS];
    }

    public long merges() {
        return counts[MERGES];
    }

    public long redistributions() {
        return counts[REDISTRIBUTIONS];
    }

    public void add(Counters other) {
        for (int i = 0; i < LENGTH; i++) {
            counts[i] += other.counts[i];
        }
    }

    public void subtract(Counters other) {
        for (int i = 0; i < LENGTH; i++) {
            counts[i] -= other.counts[i];
        }
    }

    public void clear() {
        Arrays.fill(counts, 0);
    }

    public Counters copy() {
        Counters copy = new Counters();
        copy.add(this);
        return copy;
    }
}
