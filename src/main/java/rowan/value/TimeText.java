package rowan.value;

import static rowan.value.Value.MICROS_PER_DAY;
import static rowan.value.Value.MICROS_PER_SECOND;

import java.time.LocalDate;

/** Prints dates, times and intervals as PostgreSQL does. */
final class TimeText {
    private TimeText() {}

    static StringBuilder date(StringBuilder text, long days) {
        return text.append(LocalDate.ofEpochDay(days));
    }

    static StringBuilder time(StringBuilder text, long micros) {
        long seconds = micros / MICROS_PER_SECOND;
        pad(text, seconds / 3600, 2).append(':');
        pad(text, seconds / 60 % 60, 2).append(':');
        pad(text, seconds % 60, 2);
        if (micros % MICROS_PER_SECOND != 0) {
            pad(text.append('.'), micros % MICROS_PER_SECOND, 6);
            while (text.charAt(text.length() - 1) == '0') {
                text.setLength(text.length() - 1);
            }
        }
        return text;
    }

    static StringBuilder timestamp(StringBuilder text, long micros) {
        date(text, Math.floorDiv(micros, MICROS_PER_DAY)).append(' ');
        return time(text, Math.floorMod(micros, MICROS_PER_DAY));
    }

    static String interval(int months, long micros) {
        StringBuilder text = new StringBuilder();
        long[] counts = {months / 12, months % 12, micros / MICROS_PER_DAY};
        String[] units = {" year", " mon", " day"};
        boolean afterNegative = false;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] != 0) {
                sign(text, counts[i], afterNegative).append(Math.abs(counts[i]));
                text.append(units[i]).append(counts[i] == 1 ? "" : "s");
                afterNegative = counts[i] < 0;
            }
        }
        long rest = micros % MICROS_PER_DAY;
        if (rest != 0 || text.isEmpty()) {
            time(sign(text, rest, afterNegative), Math.abs(rest));
        }
        return text.toString();
    }

    private static StringBuilder sign(StringBuilder text, long count, boolean afterNegative) {
        if (!text.isEmpty()) {
            text.append(' ');
        }
        if (count < 0) {
            return text.append('-');
        }
        return afterNegative ? text.append('+') : text;
    }

    static StringBuilder pad(StringBuilder text, long number, int width) {
        String digits = Long.toString(number);
        return text.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
    }
}
