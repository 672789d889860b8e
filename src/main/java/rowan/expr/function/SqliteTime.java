package rowan.expr.function;

import static rowan.value.Type.BIGINT;
import static rowan.value.Type.DATE;
import static rowan.value.Type.DOUBLE;
import static rowan.value.Type.TEXT;
import static rowan.value.Type.TIME;
import static rowan.value.Type.TIMESTAMP;
import static rowan.value.Value.MICROS_PER_DAY;
import static rowan.value.Value.MICROS_PER_SECOND;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import rowan.expr.Expr;
import rowan.expr.ExprCompiler;
import rowan.expr.ScalarFunction.Stability;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.Timeline;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/** SQLite's date functions. Each takes a moment, or none for now in UTC, and then modifiers such as '+1 day'. */
final class SqliteTime {
    /** The Julian day number of 1970-01-01 00:00. */
    private static final double JULIAN_EPOCH = 2_440_587.5;

    private static final double SECONDS_PER_DAY = 86_400;

    private interface Result {
        Cell of(long timestamp, Cell[] arguments, Cell out);
    }

    private SqliteTime() {}

    static void addTo(FunctionTable table) {
        add(table, "date", DATE, (moment, a, out) -> out.setLong(Timeline.dayOf(moment)));
        add(table, "time", TIME, (moment, a, out) -> out.setLong(Timeline.timeOf(TimeField.SECOND.truncate(moment))));
        add(table, "datetime", TIMESTAMP, (moment, a, out) -> out.setLong(TimeField.SECOND.truncate(moment)));
        add(table, "julianday", DOUBLE, (moment, a, out) -> out.setDouble(julianDay(moment)));
        add(table, "unixepoch", BIGINT, (moment, a, out) -> out.setLong(Math.floorDiv(moment, MICROS_PER_SECOND)));
        Result printed = (moment, a, out) -> Utf8.setText(out, strftime(a[0].getString(), moment));
        for (Type moment : List.of(TEXT, TIMESTAMP, DOUBLE)) {
            finish(table.make("strftime", TEXT, maker(1, printed), TEXT, moment, TEXT), moment);
        }
    }

    private static void add(FunctionTable table, String name, Type type, Result result) {
        for (Type moment : List.of(TEXT, TIMESTAMP, DOUBLE)) {
            finish(table.make(name, type, maker(0, result), moment, TEXT), moment);
        }
    }

    /** Only text can say 'now'. */
    private static void finish(Overload overload, Type moment) {
        if (moment.equals(TEXT)) {
            overload.optional(2).repeating().with(Stability.PER_STATEMENT);
        } else {
            overload.optional(1).repeating();
        }
    }

    private static Overload.Maker maker(int position, Result result) {
        return (call, inputs) -> (a, out) -> result.of(moment(call, inputs, a, position, out), a, out);
    }

    private static long moment(Expr.Call call, ExprCompiler.Inputs inputs, Cell[] a, int position, Cell scratch) {
        if (position == a.length) {
            return toUtc(inputs.now());
        }
        int next = position + 1;
        Family family = call.operands().get(position).type().family();
        long moment = a[position].getLong();
        if (family == Family.TEXT) {
            moment = parse(a[position].getString(), inputs, scratch);
        } else if (family == Family.DOUBLE && next < a.length && Names.same(a[next].getString(), "unixepoch")) {
            moment = TimeFunctions.fromEpoch(a[position].getDouble());
            next++;
        } else if (family == Family.DOUBLE) {
            // A double holds a Julian day only to about a millisecond.
            moment = TimeFunctions.fromEpoch(
                    Math.rint((a[position].getDouble() - JULIAN_EPOCH) * SECONDS_PER_DAY * 1000) / 1000);
        }
        for (; next < a.length; next++) {
            moment = Timeline.checkTimestamp(modify(moment, Names.fold(a[next].getString()), scratch));
        }
        return moment;
    }

    private static long parse(String text, ExprCompiler.Inputs inputs, Cell scratch) {
        if (Names.same(text, "now")) {
            return toUtc(inputs.now());
        }
        boolean onlyTime = text.indexOf(':') == 2;
        return ValueParser.parse(Family.TIMESTAMP, onlyTime ? "2000-01-01 " + text : text, scratch)
                .getLong();
    }

    private static long modify(long moment, String modifier, Cell scratch) {
        LocalDate day = LocalDate.ofEpochDay(Timeline.dayOf(moment));
        return switch (modifier) {
            case "start of day" -> TimeField.DAY.truncate(moment);
            case "start of month" -> TimeField.MONTH.truncate(moment);
            case "start of year" -> TimeField.YEAR.truncate(moment);
            case "utc" -> toUtc(moment);
            case "localtime" -> inZone(Value.toDateTime(moment).atZone(ZoneOffset.UTC), ZoneId.systemDefault());
            case "weekday 0", "weekday 1", "weekday 2", "weekday 3", "weekday 4", "weekday 5", "weekday 6" -> {
                int wanted = modifier.charAt(modifier.length() - 1) - '0';
                yield moment + Math.floorMod(wanted - day.getDayOfWeek().getValue(), 7) * MICROS_PER_DAY;
            }
            default -> {
                if (modifier.isEmpty() || Character.isLetter(modifier.charAt(0))) {
                    throw Overload.invalid("unknown date modifier " + ValueText.brief(modifier))
                            .withHint("modifiers are like '+3 days', 'start of month', 'weekday 0' and 'localtime'");
                }
                // Unlike an interval's, these months carry the 31st of January over into March.
                Cell interval = ValueParser.parse(Family.INTERVAL, modifier, scratch);
                long days = Timeline.checkDate(
                        day.withDayOfMonth(1).plusMonths(interval.months()).toEpochDay());
                long start = (days + day.getDayOfMonth() - 1) * MICROS_PER_DAY + Timeline.timeOf(moment);
                yield Math.addExact(start, interval.getLong());
            }
        };
    }

    private static long toUtc(long local) {
        return inZone(Value.toDateTime(local).atZone(ZoneId.systemDefault()), ZoneOffset.UTC);
    }

    private static long inZone(ZonedDateTime time, ZoneId zone) {
        return Value.toMicros(time.withZoneSameInstant(zone).toLocalDateTime());
    }

    private static double julianDay(long moment) {
        return (double) moment / MICROS_PER_DAY + JULIAN_EPOCH;
    }

    private static String strftime(String format, long moment) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            char next = format.charAt(at++);
            if (next != '%') {
                text.append(next);
            } else {
                text.append(field(at < format.length() ? format.charAt(at++) : ' ', format, moment));
                Utf8.checkSize(text.length());
            }
        }
        return text.toString();
    }

    private static String field(char letter, String format, long moment) {
        LocalDate day = LocalDate.ofEpochDay(Timeline.dayOf(moment));
        int weekday = day.getDayOfWeek().getValue();
        return switch (letter) {
            case '%' -> "%";
            case 's' -> Long.toString(Math.floorDiv(moment, MICROS_PER_SECOND));
            case 'J' -> ValueText.ofDouble(julianDay(moment));
            case 'w' -> Integer.toString(weekday % 7);
            case 'W' -> TimePicture.padded((day.getDayOfYear() + 7 - weekday) / 7, 2);
            case 'U' -> TimePicture.padded((day.getDayOfYear() + 6 - weekday % 7) / 7, 2);
            default -> TimePicture.print(moment, picture(letter, format));
        };
    }

    private static String picture(char letter, String format) {
        return switch (letter) {
            case 'Y' -> "YYYY";
            case 'm' -> "MM";
            case 'd' -> "DD";
            case 'j' -> "DDD";
            case 'F' -> "YYYY-MM-DD";
            case 'G' -> "IYYY";
            case 'V' -> "IW";
            case 'u' -> "ID";
            case 'H' -> "HH24";
            case 'I' -> "HH12";
            case 'M' -> "MI";
            case 'S' -> "SS";
            case 'f' -> "SS.MS";
            case 'p' -> "AM";
            case 'R' -> "HH24:MI";
            case 'T' -> "HH24:MI:SS";
            default ->
                throw Overload.invalid("the format " + ValueText.brief(format) + " has an unknown field %" + letter);
        };
    }
}
