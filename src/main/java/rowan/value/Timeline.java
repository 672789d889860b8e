package rowan.value;

import static rowan.value.Value.MICROS_PER_DAY;
import static rowan.value.Value.MICROS_PER_SECOND;

/** The units of time, and the range of dates: the years 1 to 9999, which all print as four digits. */
public final class Timeline {
    public static final long MICROS_PER_MINUTE = 60 * MICROS_PER_SECOND;
    public static final long MICROS_PER_HOUR = 60 * MICROS_PER_MINUTE;
    /** What a fraction of a month is a fraction of. */
    public static final long MICROS_PER_MONTH = Ordering.DAYS_PER_MONTH * MICROS_PER_DAY;

    private static final long FIRST_DAY = -719_162;
    private static final long LAST_DAY = 2_932_896;

    private Timeline() {}

    static boolean holds(long days) {
        return days >= FIRST_DAY && days <= LAST_DAY;
    }

    public static long checkDate(long days) {
        if (!holds(days)) {
            throw outOfRange("the date");
        }
        return days;
    }

    static long checkTime(long micros) {
        if (micros < 0 || micros >= MICROS_PER_DAY) {
            throw outOfRange("the time");
        }
        return micros;
    }

    public static long checkTimestamp(long micros) {
        checkDate(dayOf(micros));
        return micros;
    }

    public static long dayOf(long timestamp) {
        return Math.floorDiv(timestamp, MICROS_PER_DAY);
    }

    public static long timeOf(long timestamp) {
        return Math.floorMod(timestamp, MICROS_PER_DAY);
    }

    public static RowanException outOfRange(String what) {
        return new RowanException(SqlState.DATETIME_OUT_OF_RANGE, what + " is out of range");
    }
}
