package rowan.jdbc;

import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Goes between the database's dates and times, which have no zone, and the instants that {@code java.sql}'s classes hold.
 *
 * <p>It works through {@link GregorianCalendar}, as those classes do. {@code java.time} disagrees with them about
 * dates before 1582, and about time zones before 1900.
 */
@SuppressWarnings("JavaUtilDate")
final class Calendars {
    private static final int NANOS_PER_MILLI = 1_000_000;

    private Calendars() {}

    static LocalDateTime toLocal(java.util.Date moment, @Nullable Calendar zone) {
        Calendar fields = blank(zone);
        fields.setTimeInMillis(moment.getTime());
        int year = fields.get(Calendar.YEAR);
        return LocalDateTime.of(
                fields.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - year : year,
                fields.get(Calendar.MONTH) + 1,
                fields.get(Calendar.DAY_OF_MONTH),
                fields.get(Calendar.HOUR_OF_DAY),
                fields.get(Calendar.MINUTE),
                fields.get(Calendar.SECOND),
                moment instanceof Timestamp exact
                        ? exact.getNanos()
                        : fields.get(Calendar.MILLISECOND) * NANOS_PER_MILLI);
    }

    static Date toDate(LocalDate date, @Nullable Calendar zone) {
        return new Date(toMillis(date.atStartOfDay(), zone));
    }

    static Time toTime(LocalTime time, @Nullable Calendar zone) {
        return new Time(toMillis(time.atDate(LocalDate.EPOCH), zone) + time.get(ChronoField.MILLI_OF_SECOND));
    }

    static Timestamp toTimestamp(LocalDateTime time, @Nullable Calendar zone) {
        Timestamp timestamp = new Timestamp(toMillis(time, zone));
        timestamp.setNanos(time.get(ChronoField.NANO_OF_SECOND));
        return timestamp;
    }

    /** To the whole second. */
    private static long toMillis(LocalDateTime time, @Nullable Calendar zone) {
        Calendar fields = blank(zone);
        fields.set(
                time.getYear(),
                time.getMonthValue() - 1,
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond());
        return fields.getTimeInMillis();
    }

    private static Calendar blank(@Nullable Calendar zone) {
        Calendar fields = new GregorianCalendar(zone == null ? TimeZone.getDefault() : zone.getTimeZone(), Locale.ROOT);
        fields.clear();
        return fields;
    }
}
