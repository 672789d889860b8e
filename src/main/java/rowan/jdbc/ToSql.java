package rowan.jdbc;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import rowan.expr.Conversions;
import rowan.expr.Expr;
import rowan.value.Family;
import rowan.value.Interval;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Timeline;
import rowan.value.Type;
import rowan.value.Value;

/** Turns Java's objects into values. */
final class ToSql {
    private static final int NANOS_PER_MICRO = 1000;

    private ToSql() {}

    /** The calendar gives the time zone in which a {@code java.sql} date or time is read; null is the default zone. */
    static Value value(@Nullable Object object, @Nullable Calendar calendar) throws SQLException {
        if (object == null) {
            return Value.NULL;
        }
        if (object instanceof String
                || object instanceof Character
                || object instanceof UUID
                || object instanceof URL) {
            return Value.ofText(object.toString());
        }
        if (object instanceof Boolean truth) {
            return truth ? Value.TRUE : Value.FALSE;
        }
        try {
            Value value = object instanceof Number number ? number(number) : temporal(object, calendar);
            return value != null ? value : bulk(object);
        } catch (DateTimeException | ArithmeticException e) {
            throw Errors.of(Timeline.outOfRange(object.toString()));
        } catch (RowanException e) {
            throw Errors.of(e);
        }
    }

    private static @Nullable Value number(Number number) {
        if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
            return new Value(Type.INTEGER, number.longValue());
        }
        if (number instanceof Long) {
            return new Value(Type.BIGINT, number);
        }
        if (number instanceof Double) {
            return new Value(Type.DOUBLE, number);
        }
        if (number instanceof Float single) {
            return new Value(Type.DOUBLE, widen(single));
        }
        if (number instanceof BigInteger whole) {
            return decimal(new BigDecimal(whole));
        }
        return number instanceof BigDecimal exact ? decimal(exact) : null;
    }

    /** Keeps the digits that the user sees: 0.1f becomes 0.1, not 0.10000000149011612. */
    static double widen(float value) {
        return Double.parseDouble(Float.toString(value));
    }

    private static Value decimal(BigDecimal value) {
        long whole = Math.max(0, (long) value.precision() - value.scale());
        if (whole + Math.max(0, value.scale()) > Limits.DECIMAL_DIGITS) {
            throw Limits.exceeded("the number of digits in the decimal", Limits.DECIMAL_DIGITS);
        }
        return new Value(Type.DECIMAL, value);
    }

    static Value round(BigDecimal value, int scale) throws SQLException {
        if (scale < 0 || scale > Limits.DECIMAL_DIGITS) {
            throw Errors.invalid("the scale must be from 0 to " + Limits.DECIMAL_DIGITS + ", not " + scale);
        }
        return value(value.setScale(scale, RoundingMode.HALF_UP), null);
    }

    private static @Nullable Value temporal(Object object, @Nullable Calendar calendar) {
        if (object instanceof LocalDate date) {
            Timeline.checkDate(date.toEpochDay());
            return new Value(Type.DATE, date);
        }
        if (object instanceof LocalTime) {
            return new Value(Type.TIME, object);
        }
        if (object instanceof LocalDateTime time) {
            Timeline.checkDate(time.toLocalDate().toEpochDay());
            return new Value(Type.TIMESTAMP, time);
        }
        if (object instanceof java.util.Date moment) {
            LocalDateTime time = Calendars.toLocal(moment, calendar);
            if (object instanceof Time) {
                return temporal(time.toLocalTime(), null);
            }
            return temporal(object instanceof Date ? time.toLocalDate() : time, null);
        }
        if (object instanceof Calendar moment) {
            return temporal(moment.getTime(), moment);
        }
        if (object instanceof Instant || object instanceof OffsetDateTime || object instanceof ZonedDateTime) {
            Instant instant = Instant.from((TemporalAccessor) object);
            return temporal(LocalDateTime.ofInstant(instant, ZoneId.systemDefault()), null);
        }
        return interval(object);
    }

    @SuppressWarnings("JavaPeriodGetDays")
    private static @Nullable Value interval(Object object) {
        if (object instanceof Duration span) {
            long micros = Math.multiplyExact(span.getSeconds(), Value.MICROS_PER_SECOND);
            return new Value(Type.INTERVAL, new Interval(0, Math.addExact(micros, span.getNano() / NANOS_PER_MICRO)));
        }
        if (object instanceof Period span) {
            long micros = Math.multiplyExact(Value.MICROS_PER_DAY, span.getDays());
            return new Value(Type.INTERVAL, new Interval(Math.toIntExact(span.toTotalMonths()), micros));
        }
        return null;
    }

    private static Value bulk(Object object) throws SQLException {
        if (object instanceof byte[] bytes) {
            Streams.requireFits(bytes.length);
            return new Value(Type.BLOB, bytes.clone());
        }
        if (object instanceof Blob blob) {
            return new Value(Type.BLOB, Streams.read(blob.getBinaryStream(), blob.length()));
        }
        if (object instanceof InputStream in) {
            return new Value(Type.BLOB, Streams.readAll(in));
        }
        if (object instanceof Clob clob) {
            return Value.ofText(Streams.read(clob.getCharacterStream(), clob.length()));
        }
        if (object instanceof Reader in) {
            return Value.ofText(Streams.readAll(in));
        }
        if (object instanceof CharSequence text) {
            return Value.ofText(text.toString());
        }
        throw Errors.of(
                SqlState.TYPE_MISMATCH,
                "no SQL type holds a " + object.getClass().getName());
    }

    /** Converts to one of {@link Types}. A number that would lose its fraction is refused. */
    static Value convert(Value value, int sqlType) throws SQLException {
        if (value.isNull() || sqlType == Types.OTHER || sqlType == Types.JAVA_OBJECT) {
            return value;
        }
        Type type = JdbcTypes.type(sqlType);
        Family from = value.type().family();
        if (from == type.family() && from != Family.INTEGER) {
            return value;
        }
        boolean isExact = from.isNumber() && type.family().isNumber();
        try {
            return Conversions.convert(
                    value, type, isExact ? Expr.Conversion.ASSIGNMENT : Expr.Conversion.EXPLICIT, "");
        } catch (RowanException e) {
            throw Errors.of(e);
        }
    }

    /** As UTF-8. Java's own encoder would put a question mark for half of a surrogate pair. */
    static byte[] encode(String text) throws SQLException {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                if (!Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                    throw Errors.of(SqlState.INVALID_CHARACTER, "the text has half of a surrogate pair at index " + i);
                }
                i++;
            }
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Streams.requireFits(bytes.length);
        return bytes;
    }
}
