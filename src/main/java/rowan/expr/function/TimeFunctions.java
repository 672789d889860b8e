package rowan.expr.function;

import static rowan.expr.function.Utf8.setText;
import static rowan.value.Timeline.MICROS_PER_HOUR;
import static rowan.value.Timeline.MICROS_PER_MINUTE;
import static rowan.value.Type.BIGINT;
import static rowan.value.Type.DATE;
import static rowan.value.Type.DECIMAL;
import static rowan.value.Type.DOUBLE;
import static rowan.value.Type.INTERVAL;
import static rowan.value.Type.TEXT;
import static rowan.value.Type.TIME;
import static rowan.value.Type.TIMESTAMP;
import static rowan.value.Value.MICROS_PER_DAY;
import static rowan.value.Value.MICROS_PER_SECOND;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongUnaryOperator;
import rowan.expr.ScalarFunction.Stability;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Timeline;
import rowan.value.Type;

/** The table of date and time functions. */
final class TimeFunctions {
    static final FunctionTable TABLE = new FunctionTable();

    static {
        TimeArithmetic.addTo(TABLE);
        clock("now current_timestamp localtimestamp", TIMESTAMP, now -> now);
        clock("current_date", DATE, Timeline::dayOf);
        clock("current_time localtime", TIME, Timeline::timeOf);
        for (Type type : List.of(TIMESTAMP, DATE, TIME, INTERVAL)) {
            TABLE.make("extract date_part", DECIMAL, (call, inputs) -> extract(type.family()), TEXT, type);
        }
        TABLE.make("date_trunc", TIMESTAMP, (call, inputs) -> truncate(), TEXT, TIMESTAMP);
        TABLE.add("age", INTERVAL, (a, out) -> age(a[0].getLong(), a[1].getLong(), out), TIMESTAMP, TIMESTAMP);
        TABLE.make(
                        "age",
                        INTERVAL,
                        (call, inputs) -> (a, out) -> age(TimeField.DAY.truncate(inputs.now()), a[0].getLong(), out),
                        TIMESTAMP)
                .with(Stability.PER_STATEMENT);
        TABLE.add("make_date", DATE, (a, out) -> out.setLong(day(a)), BIGINT, BIGINT, BIGINT);
        TABLE.add("make_time", TIME, (a, out) -> out.setLong(time(a, 0)), BIGINT, BIGINT, DOUBLE);
        TABLE.add(
                "make_timestamp",
                TIMESTAMP,
                (a, out) -> out.setLong(day(a) * MICROS_PER_DAY + time(a, 3)),
                BIGINT,
                BIGINT,
                BIGINT,
                BIGINT,
                BIGINT,
                DOUBLE);
        TABLE.add("to_timestamp", TIMESTAMP, (a, out) -> out.setLong(fromEpoch(a[0].getDouble())), DOUBLE);
        SqliteTime.addTo(TABLE);
        TABLE.add(
                "to_char",
                TEXT,
                (a, out) -> setText(out, TimePicture.print(a[0].getLong(), a[1].getString())),
                TIMESTAMP,
                TEXT);
        TABLE.add(
                "to_char",
                TEXT,
                (a, out) -> setText(out, NumberPicture.print(a[0].getDecimal(), a[1].getString())),
                DECIMAL,
                TEXT);
        TABLE.add(
                "to_char",
                TEXT,
                (a, out) -> setText(out, NumberPicture.print(Decimals.ofDouble(a[0]), a[1].getString())),
                DOUBLE,
                TEXT);
        TABLE.add("to_timestamp", TIMESTAMP, (a, out) -> out.setLong(PictureReader.read(a)), TEXT, TEXT);
        TABLE.add("to_date", DATE, (a, out) -> out.setLong(Timeline.dayOf(PictureReader.read(a))), TEXT, TEXT);
    }

    private TimeFunctions() {}

    private static void clock(String names, Type type, LongUnaryOperator part) {
        TABLE.make(names, type, (call, inputs) -> (a, out) -> out.setLong(part.applyAsLong(inputs.now())))
                .with(Stability.PER_STATEMENT);
    }

    private static Overload.Body extract(Family family) {
        TimeField.Lookup field = new TimeField.Lookup();
        return (a, out) -> field.of(a[0]).extract(family, a[1], out);
    }

    private static Overload.Body truncate() {
        TimeField.Lookup field = new TimeField.Lookup();
        return (a, out) -> out.setLong(field.of(a[0]).truncate(a[1].getLong()));
    }

    /** Subtracts field by field. A borrowed month is as long as that of the earlier date, as in PostgreSQL. */
    private static Cell age(long end, long start, Cell out) {
        int sign = end < start ? -1 : 1;
        LocalDate early = LocalDate.ofEpochDay(Timeline.dayOf(Math.min(start, end)));
        LocalDate late = LocalDate.ofEpochDay(Timeline.dayOf(Math.max(start, end)));
        int months = 12 * (late.getYear() - early.getYear()) + late.getMonthValue() - early.getMonthValue();
        long micros = (late.getDayOfMonth() - early.getDayOfMonth()) * MICROS_PER_DAY
                + sign * (Timeline.timeOf(end) - Timeline.timeOf(start));
        if (micros < 0) {
            months--;
            micros += early.lengthOfMonth() * MICROS_PER_DAY;
        }
        return out.setInterval(sign * months, sign * micros);
    }

    private static long day(Cell[] a) {
        LocalDate day = LocalDate.of(
                Math.toIntExact(a[0].getLong()), Math.toIntExact(a[1].getLong()), Math.toIntExact(a[2].getLong()));
        return Timeline.checkDate(day.toEpochDay());
    }

    private static long time(Cell[] a, int first) {
        long hour = a[first].getLong();
        long minute = a[first + 1].getLong();
        long micros = toMicros(a[first + 2].getDouble());
        if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || micros < 0 || micros >= MICROS_PER_MINUTE) {
            throw new DateTimeException("no such time of day");
        }
        return hour * MICROS_PER_HOUR + minute * MICROS_PER_MINUTE + micros;
    }

    static long fromEpoch(double seconds) {
        return Timeline.checkTimestamp(toMicros(seconds));
    }

    private static long toMicros(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new ArithmeticException();
        }
        long whole = (long) seconds;
        return Math.multiplyExact(whole, MICROS_PER_SECOND)
                + Math.round((seconds - (double) whole) * MICROS_PER_SECOND);
    }
}
