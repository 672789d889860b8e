package rowan.value;

import static rowan.value.Timeline.MICROS_PER_HOUR;
import static rowan.value.Timeline.MICROS_PER_MINUTE;
import static rowan.value.Timeline.MICROS_PER_MONTH;
import static rowan.value.Value.MICROS_PER_DAY;
import static rowan.value.Value.MICROS_PER_SECOND;

/** Reads one interval: signed amounts with their units, a time such as {@code 4:30:00}, and perhaps {@code ago}. */
final class IntervalParser extends TextReader {
    private static final int LONG_DIGITS = 18;

    private long months;
    private long micros;

    IntervalParser(String text) {
        super(text, "interval");
    }

    @Override
    String example() {
        return "1 year 2 months 3 days 04:05:06";
    }

    Cell parse(Cell out) {
        try {
            do {
                term();
                skipBlanks();
            } while (!atEnd() && !Character.isLetter(text.charAt(at)));
            if (!atEnd()) {
                if (!word().equals("ago") || !atEnd()) {
                    throw invalid();
                }
                months = -months;
                micros = Math.negateExact(micros);
            }
            return out.setInterval(Math.toIntExact(months), micros);
        } catch (ArithmeticException e) {
            throw outOfRange();
        }
    }

    private void term() {
        int sign = take('-') ? -1 : 1;
        if (sign > 0) {
            take('+');
        }
        long whole = sign * number(1, LONG_DIGITS);
        if (text.startsWith(":", at)) {
            addMicros(whole, 0, MICROS_PER_HOUR);
            addMicros(sign * minutesAndSeconds(), 0, 1);
            return;
        }
        double part = take('.') ? sign * fraction() : 0;
        skipBlanks();
        switch (word()) {
            case "millennium", "millennia" -> addYears(whole, part, 1000);
            case "century", "centuries" -> addYears(whole, part, 100);
            case "decade", "decades" -> addYears(whole, part, 10);
            case "year", "years", "yr", "yrs", "y" -> addYears(whole, part, 1);
            case "month", "months", "mon", "mons" -> {
                months = Math.addExact(months, whole);
                addMicros(0, part, MICROS_PER_MONTH);
            }
            case "week", "weeks", "w" -> addMicros(whole, part, 7 * MICROS_PER_DAY);
            case "day", "days", "d" -> addMicros(whole, part, MICROS_PER_DAY);
            case "hour", "hours", "hr", "hrs", "h" -> addMicros(whole, part, MICROS_PER_HOUR);
            case "minute", "minutes", "min", "mins", "m" -> addMicros(whole, part, MICROS_PER_MINUTE);
            case "second", "seconds", "sec", "secs", "s" -> addMicros(whole, part, MICROS_PER_SECOND);
            case "millisecond", "milliseconds", "ms" -> addMicros(whole, part, 1000);
            case "microsecond", "microseconds", "us" -> addMicros(whole, part, 1);
            default -> throw invalid();
        }
    }

    private void addYears(long whole, double part, int years) {
        months = Math.addExact(months, scaled(whole, part, 12L * years));
    }

    private void addMicros(long whole, double part, long unit) {
        micros = Math.addExact(micros, scaled(whole, part, unit));
    }

    private static long scaled(long whole, double part, long unit) {
        return Math.addExact(Math.multiplyExact(whole, unit), (long) Math.rint(part * unit));
    }
}
