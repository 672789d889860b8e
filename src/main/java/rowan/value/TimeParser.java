package rowan.value;

import static rowan.value.Timeline.MICROS_PER_HOUR;
import static rowan.value.Value.MICROS_PER_DAY;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Reads one date, time or timestamp. The year comes first and has four digits, so no date can be read in two ways. */
final class TimeParser extends TextReader {
    private static final int LARGEST_OFFSET_HOURS = 15;

    private String example = "2024-02-29";

    TimeParser(String text, String type) {
        super(text, type);
    }

    @Override
    String example() {
        return example;
    }

    /** A time of day may follow only if it is midnight, since any other would be lost. */
    long date() {
        long micros = dayAndClock();
        if (Timeline.timeOf(micros) != 0) {
            throw refusal(SqlState.INVALID_DATETIME, ": it has a time of day")
                    .withHint("a cast to date drops the time");
        }
        return Timeline.dayOf(micros);
    }

    long time() {
        example = "13:45:00";
        long micros = clock();
        if (!atEnd()) {
            throw invalid();
        }
        if (micros >= MICROS_PER_DAY) {
            throw outOfRange();
        }
        return micros;
    }

    long timestamp() {
        example = "2024-02-29 13:45:00";
        return dayAndClock();
    }

    private long dayAndClock() {
        long micros = day() * MICROS_PER_DAY;
        if (!atEnd()) {
            if (!take('T')) {
                expect(' ');
                skipBlanks();
            }
            micros += clock();
            micros -= offset();
        }
        if (!atEnd()) {
            throw invalid();
        }
        if (!Timeline.holds(Timeline.dayOf(micros))) {
            throw outOfRange();
        }
        return micros;
    }

    private long day() {
        int year = (int) number(4, 4);
        char separator = take('/') ? '/' : '-';
        if (separator == '-') {
            expect(separator);
        }
        int month = (int) number(1, 2);
        expect(separator);
        int day = (int) number(1, 2);
        if (year < 1
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            throw outOfRange();
        }
        return LocalDate.of(year, month, day).toEpochDay();
    }

    private long clock() {
        long hours = number(1, 2);
        long rest = minutesAndSeconds();
        skipBlanks();
        int beforeWord = at;
        String half = word();
        boolean twelveHour = half.equals("am") || half.equals("pm");
        if (hours > (twelveHour ? 12 : 23)) {
            throw outOfRange();
        }
        if (twelveHour) {
            hours = hours % 12 + (half.equals("pm") ? 12 : 0);
        } else {
            at = beforeWord;
        }
        return hours * MICROS_PER_HOUR + rest;
    }

    /** How far ahead of UTC the time says it is. */
    private long offset() {
        skipBlanks();
        boolean behind = take('-');
        if (!behind && !take('+')) {
            String zone = word();
            if (zone.isEmpty() || zone.equals("z") || zone.equals("utc") || zone.equals("gmt")) {
                return 0;
            }
            throw invalid();
        }
        long hoursAndMinutes = digitsAhead() == 4 ? number(4, 4) : number(1, 2) * 100 + (take(':') ? number(2, 2) : 0);
        long hours = hoursAndMinutes / 100;
        long minutes = hoursAndMinutes % 100;
        if (hours > LARGEST_OFFSET_HOURS || minutes > 59) {
            throw outOfRange();
        }
        return (behind ? -1 : 1) * (hours * MICROS_PER_HOUR + minutes * Timeline.MICROS_PER_MINUTE);
    }
}
