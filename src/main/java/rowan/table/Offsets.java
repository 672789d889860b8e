package rowan.table;

import rowan.value.ByteSink;

/** Corrects a page's 2-byte record offsets four at a time, as the lanes of a long. Every deletion has to visit them all. */
final class Offsets {
    private static final int LANES = Long.SIZE / Character.SIZE;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = ONES << (Character.SIZE - 1);
    private static final long OTHER_BITS = ~TOP_BITS;

    private Offsets() {}

    /** Adds a distance to each offset that is above 0 and below a limit. At least 6 bytes must follow the last. */
    static void shiftThoseBelow(byte[] page, int start, int count, int limit, int distance) {
        for (int first = 0; first < count; first += LANES) {
            int at = start + first * Character.BYTES;
            long offsets = ByteSink.getLong(page, at);
            long present = -1L << (Character.SIZE * Math.max(0, first + LANES - count));
            long chosen = aboveZero(offsets) & below(offsets, limit * ONES) & present & TOP_BITS;
            ByteSink.setLong(page, at, offsets + (chosen >>> (Character.SIZE - 1)) * distance);
        }
    }

    /** The answer for each lane is in its top bit, here and in {@link #below}. */
    private static long aboveZero(long lanes) {
        return lanes | ((lanes & OTHER_BITS) + OTHER_BITS);
    }

    /** The top bits decide if they differ, and otherwise whether the rest has to borrow in a subtraction. */
    private static long below(long a, long b) {
        long borrows = ~((a | TOP_BITS) - (b & OTHER_BITS));
        return (~a & b) | (~(a ^ b) & borrows);
    }
}
