package rowan.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value with its type, for constants and the edge of the API. Queries work on {@link Cell}s.
 *
 * @param object by the type's family: a {@code Boolean}, {@code Long}, {@code BigDecimal}, {@code Double},
 *     {@code String}, {@code byte[]}, {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime} or {@link Interval}
 */
public record Value(Type type, @Nullable Object object) {
    public static final long MICROS_PER_SECOND = 1_000_000;
    public static final long MICROS_PER_DAY = 86_400 * MICROS_PER_SECOND;
    private static final int NANOS_PER_MICRO = 1000;

    public static final Value NULL = new Value(Type.NULL, null);
    public static final Value TRUE = new Value(Type.BOOLEAN, true);
    public static final Value FALSE = new Value(Type.BOOLEAN, false);

    public static Value ofLong(long value) {
        return new Value(value == (int) value ? Type.INTEGER : Type.BIGINT, value);
    }

    public static Value ofText(String value) {
        return new Value(Type.TEXT, value);
    }

    /** The value that the cell holds now. */
    public static Value read(Type type, Cell cell) {
        return new Value(type, cell.isNull() ? null : objectOf(type.family(), cell));
    }

    private static @Nullable Object objectOf(Family family, Cell cell) {
        long number = cell.getLong();
        return switch (family) {
            case NULL -> null;
            case BOOLEAN -> cell.isTrue();
            case INTEGER -> number;
            case DECIMAL -> cell.getDecimal();
            case DOUBLE -> cell.getDouble();
            case TEXT -> cell.getString();
            case BLOB -> cell.getBlob();
            case DATE -> LocalDate.ofEpochDay(Timeline.checkDate(number));
            case TIME -> LocalTime.ofNanoOfDay(Timeline.checkTime(number) * NANOS_PER_MICRO);
            case TIMESTAMP -> toDateTime(number);
            case INTERVAL -> new Interval(cell.months(), number);
        };
    }

    /** Puts this value in the cell, and returns the cell. */
    public Cell writeTo(Cell cell) {
        if (object == null) {
            return cell.setNull();
        }
        return switch (type.family()) {
            case NULL -> cell.setNull();
            case BOOLEAN -> cell.setBoolean((Boolean) object);
            case INTEGER -> cell.setLong((Long) object);
            case DECIMAL -> cell.setDecimal((BigDecimal) object);
            case DOUBLE -> cell.setDouble((Double) object);
            case TEXT -> cell.setString((String) object);
            case BLOB -> cell.setBytes((byte[]) object, 0, ((byte[]) object).length);
            case DATE -> cell.setLong(((LocalDate) object).toEpochDay());
            case TIME -> cell.setLong(((LocalTime) object).toNanoOfDay() / NANOS_PER_MICRO);
            case TIMESTAMP -> cell.setLong(toMicros((LocalDateTime) object));
            case INTERVAL -> cell.setInterval(((Interval) object).months(), ((Interval) object).microseconds());
        };
    }

    public static LocalDateTime toDateTime(long micros) {
        int nanos = (int) Math.floorMod(micros, MICROS_PER_SECOND) * NANOS_PER_MICRO;
        return LocalDateTime.ofEpochSecond(Math.floorDiv(micros, MICROS_PER_SECOND), nanos, ZoneOffset.UTC);
    }

    public static long toMicros(LocalDateTime time) {
        long wholeSeconds = Math.multiplyExact(time.toEpochSecond(ZoneOffset.UTC), MICROS_PER_SECOND);
        return wholeSeconds + time.getLong(ChronoField.MICRO_OF_SECOND);
    }

    public boolean isNull() {
        return object == null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Value that && type.equals(that.type) && Objects.deepEquals(object, that.object);
    }

    @Override
    public int hashCode() {
        return object instanceof byte[] bytes ? Arrays.hashCode(bytes) : Objects.hashCode(object);
    }
}
