package rowan.transfer.csv;

import java.time.Month;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/**
 * A date as people write it, perhaps with a time. Each reading has the year first, and is null if there is no such day.
 *
 * @param dayFirst the reading in which 03/04/2025 is in April
 * @param monthFirst the one in which it is in March
 */
record DateSpelling(@Nullable String dayFirst, @Nullable String monthFirst, boolean hasTime) {
    private static final String TIME = "(?:(?:T|,? +)(?<time>\\d{1,2}:.+))?";
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?";
    private static final String NAME = "(?<month>[A-Za-z]{3,9})\\.?";

    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<day>\\d{1,2})([-/.])(?<month>\\d{1,2})\\2" + YEAR + TIME);
    private static final Pattern[] UNAMBIGUOUS = {
        Pattern.compile(YEAR + "([-/.])(?<month>\\d{1,2})\\2(?<day>\\d{1,2})" + TIME),
        Pattern.compile(DAY + "[- /]" + NAME + ",?[- /]" + YEAR + TIME),
        Pattern.compile(NAME + "[- ]" + DAY + ",?[- ]" + YEAR + TIME)
    };
    private static final Pattern SHORT_YEAR =
            Pattern.compile("\\d{1,2}([-/.])(?:\\d{1,2}|[A-Za-z]{3})\\1\\d\\d" + TIME);

    /** Null if the text is no date. The time is not checked. */
    static @Nullable DateSpelling of(String text) {
        for (Pattern pattern : UNAMBIGUOUS) {
            Matcher parts = pattern.matcher(text);
            if (parts.matches()) {
                String reading = reading(parts, "month", "day");
                return of(reading, reading, parts);
            }
        }
        Matcher parts = YEAR_LAST.matcher(text);
        return parts.matches() ? of(reading(parts, "month", "day"), reading(parts, "day", "month"), parts) : null;
    }

    private static @Nullable DateSpelling of(@Nullable String dayFirst, @Nullable String monthFirst, Matcher parts) {
        return dayFirst == null && monthFirst == null
                ? null
                : new DateSpelling(dayFirst, monthFirst, parts.group("time") != null);
    }

    /** Whether the text would be a date if its year had a century. */
    static boolean lacksCentury(String text) {
        return SHORT_YEAR.matcher(text).matches();
    }

    private static @Nullable String reading(Matcher parts, String monthGroup, String dayGroup) {
        int year = Integer.parseInt(parts.group("year"));
        int month = month(parts.group(monthGroup));
        int day = Integer.parseInt(parts.group(dayGroup));
        if (year < 1
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return null;
        }
        String time = parts.group("time");
        return parts.group("year") + "-" + month + "-" + day + (time == null ? "" : " " + time);
    }

    /** From a number or the start of an English name; 0 if it is neither. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (Names.fold(month.name()).startsWith(Names.fold(text))) {
                return month.getValue();
            }
        }
        return 0;
    }

    boolean isAmbiguous() {
        return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
    }

    @Nullable
    String reading(boolean isDayFirst) {
        return isDayFirst ? dayFirst : monthFirst;
    }
}
