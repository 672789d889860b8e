package rowan.value;

import java.util.Arrays;

/** The order of values within a family. Key encodings sort the same way. */
public final class Ordering {
    /** For ordering, a month counts as 30 days, as in PostgreSQL. */
    static final long DAYS_PER_MONTH = 30;

    private Ordering() {}

    /** Compares two cells, neither of which is null. */
    public static int compare(Family family, Cell a, Cell b) {
        return switch (family) {
            case NULL -> 0;
            case BOOLEAN, INTEGER, DATE, TIME, TIMESTAMP -> Long.compare(a.getLong(), b.getLong());
            case DOUBLE -> compareDoubles(a.getDouble(), b.getDouble());
            case DECIMAL -> compareDecimals(a, b);
            case TEXT, BLOB -> compareBytes(a, b);
            case INTERVAL -> compareIntervals(a, b);
        };
    }

    /** -0.0 equals 0.0. NaN equals itself and is above every number. */
    public static int compareDoubles(double a, double b) {
        return a == b ? 0 : Double.compare(a, b);
    }

    public static int compareDecimals(Cell a, Cell b) {
        if (a.isSmallDecimal() && b.isSmallDecimal() && a.scale() == b.scale()) {
            return Long.compare(a.getLong(), b.getLong());
        }
        return a.getDecimal().compareTo(b.getDecimal());
    }

    public static int compareBytes(Cell a, Cell b) {
        return Arrays.compareUnsigned(
                a.bytes(), a.offset(), a.offset() + a.length(), b.bytes(), b.offset(), b.offset() + b.length());
    }

    /** An interval's whole days, which order it first. */
    static long intervalDays(Cell interval) {
        return interval.months() * DAYS_PER_MONTH + Math.floorDiv(interval.getLong(), Value.MICROS_PER_DAY);
    }

    /** What is left of an interval after its whole days. */
    static long intervalRest(Cell interval) {
        return Math.floorMod(interval.getLong(), Value.MICROS_PER_DAY);
    }

    private static int compareIntervals(Cell a, Cell b) {
        int byDays = Long.compare(intervalDays(a), intervalDays(b));
        return byDays != 0 ? byDays : Long.compare(intervalRest(a), intervalRest(b));
    }
}
