package rowan.expr.function;

import static rowan.value.Type.BIGINT;
import static rowan.value.Type.DATE;
import static rowan.value.Type.DOUBLE;
import static rowan.value.Type.INTERVAL;
import static rowan.value.Type.TIME;
import static rowan.value.Type.TIMESTAMP;
import static rowan.value.Value.MICROS_PER_DAY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import rowan.value.Cell;
import rowan.value.Timeline;
import rowan.value.Type;

/** The operators on dates, times, timestamps and intervals. */
public final class TimeArithmetic {
    private TimeArithmetic() {}

    static void addTo(FunctionTable table) {
        table.add("-", BIGINT, (a, out) -> out.setLong(a[0].getLong() - a[1].getLong()), DATE, DATE);
        table.add("-", INTERVAL, TimeArithmetic::difference, TIMESTAMP, TIMESTAMP);
        table.add("-", INTERVAL, TimeArithmetic::difference, TIME, TIME);
        step(table, DATE, BIGINT, TimeArithmetic::addDays);
        step(table, TIMESTAMP, INTERVAL, TimeArithmetic::addToTimestamp);
        step(table, TIME, INTERVAL, TimeArithmetic::addToTime);
        step(table, INTERVAL, INTERVAL, TimeArithmetic::addIntervals);
        table.add(
                "+", TIMESTAMP, (a, out) -> out.setLong(a[0].getLong() * MICROS_PER_DAY + a[1].getLong()), DATE, TIME);
        table.add("-", INTERVAL, (a, out) -> addIntervals(out.setInterval(0, 0), a[0], -1, out), INTERVAL);
        table.add(
                "*", INTERVAL, (a, out) -> scale(a[0], Decimals.ofDouble(a[1]), BigDecimal.ONE, out), INTERVAL, DOUBLE);
        table.add(
                "*", INTERVAL, (a, out) -> scale(a[1], Decimals.ofDouble(a[0]), BigDecimal.ONE, out), DOUBLE, INTERVAL);
        table.add(
                "/", INTERVAL, (a, out) -> scale(a[0], BigDecimal.ONE, Decimals.ofDouble(a[1]), out), INTERVAL, DOUBLE);
    }

    private interface Step {
        Cell apply(Cell start, Cell distance, int sign, Cell out);
    }

    /** Adds {@code start + distance}, {@code distance + start} and {@code start - distance}. */
    private static void step(FunctionTable table, Type start, Type distance, Step step) {
        table.add("+", start, (a, out) -> step.apply(a[0], a[1], 1, out), start, distance);
        table.add("+", start, (a, out) -> step.apply(a[1], a[0], 1, out), distance, start);
        table.add("-", start, (a, out) -> step.apply(a[0], a[1], -1, out), start, distance);
    }

    private static Cell difference(Cell[] a, Cell out) {
        return out.setInterval(0, a[0].getLong() - a[1].getLong());
    }

    private static long plus(long a, long b, int sign) {
        return sign > 0 ? Math.addExact(a, b) : Math.subtractExact(a, b);
    }

    private static Cell addDays(Cell date, Cell days, int sign, Cell out) {
        return out.setLong(Timeline.checkDate(plus(date.getLong(), days.getLong(), sign)));
    }

    /** The months come first, and stop at the end of a shorter month. */
    private static Cell addToTimestamp(Cell timestamp, Cell interval, int sign, Cell out) {
        long micros = timestamp.getLong();
        if (interval.months() != 0) {
            LocalDate day = LocalDate.ofEpochDay(Timeline.dayOf(micros)).plusMonths((long) sign * interval.months());
            micros = Timeline.checkDate(day.toEpochDay()) * MICROS_PER_DAY + Timeline.timeOf(micros);
        }
        return out.setLong(Timeline.checkTimestamp(plus(micros, interval.getLong(), sign)));
    }

    private static Cell addToTime(Cell time, Cell interval, int sign, Cell out) {
        return out.setLong(Timeline.timeOf(time.getLong() + sign * (interval.getLong() % MICROS_PER_DAY)));
    }

    private static Cell addIntervals(Cell a, Cell b, int sign, Cell out) {
        return out.setInterval(
                Math.toIntExact(plus(a.months(), b.months(), sign)), plus(a.getLong(), b.getLong(), sign));
    }

    /** Multiplies by a fraction. What is left of a month becomes days. Throws {@code ArithmeticException} on overflow. */
    public static Cell scale(Cell interval, BigDecimal times, BigDecimal over, Cell out) {
        if (over.signum() == 0) {
            throw Arithmetic.divisionByZero();
        }
        BigDecimal[] months =
                BigDecimal.valueOf(interval.months()).multiply(times).divideAndRemainder(over);
        BigDecimal micros = BigDecimal.valueOf(interval.getLong())
                .multiply(times)
                .add(months[1].multiply(BigDecimal.valueOf(Timeline.MICROS_PER_MONTH)));
        return out.setInterval(
                months[0].intValueExact(),
                micros.divide(over, 0, RoundingMode.HALF_EVEN).longValueExact());
    }
}
