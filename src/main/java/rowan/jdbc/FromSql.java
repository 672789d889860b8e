package rowan.jdbc;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.Doubles;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/** Reads a cell that is not null as one of Java's types. A number that does not fit is an error. */
final class FromSql {
    private FromSql() {}

    static long whole(Family family, Cell cell, long least, long most, String javaType) {
        long value;
        try {
            value = family == Family.INTEGER
                    ? cell.getLong()
                    : exact(family, cell, javaType).longValueExact();
        } catch (ArithmeticException e) {
            throw doesNotFit(family, cell, javaType);
        }
        if (value < least || value > most) {
            throw doesNotFit(family, cell, javaType);
        }
        return value;
    }

    /** Past 2^53, a double's shortest digits are not the whole number that it holds. */
    private static BigDecimal exact(Family family, Cell cell, String javaType) {
        return family == Family.DOUBLE && Double.isFinite(cell.getDouble())
                ? new BigDecimal(cell.getDouble())
                : decimal(family, cell, javaType);
    }

    static BigDecimal decimal(Family family, Cell cell, String javaType) {
        return switch (family) {
            case BOOLEAN, INTEGER -> BigDecimal.valueOf(cell.getLong());
            case DECIMAL -> cell.getDecimal();
            case DOUBLE -> {
                if (!Double.isFinite(cell.getDouble())) {
                    throw doesNotFit(family, cell, javaType);
                }
                BigDecimal digits = Doubles.shortest(cell.getDouble());
                yield digits.scale() < 0 ? digits.setScale(0) : digits;
            }
            case TEXT -> parse(Family.DECIMAL, cell).getDecimal();
            default -> throw cannotRead(family, javaType);
        };
    }

    static double real(Family family, Cell cell) {
        if (family == Family.DOUBLE || family == Family.TEXT) {
            return (family == Family.TEXT ? parse(Family.DOUBLE, cell) : cell).getDouble();
        }
        double value = decimal(family, cell, "double").doubleValue();
        if (Double.isInfinite(value)) {
            throw doesNotFit(family, cell, "double");
        }
        return value;
    }

    static float single(Family family, Cell cell) {
        double value = real(family, cell);
        float narrowed = (float) value;
        if (Float.isInfinite(narrowed) != Double.isInfinite(value) || (narrowed == 0 && value != 0)) {
            throw doesNotFit(family, cell, "float");
        }
        return narrowed;
    }

    static boolean truth(Family family, Cell cell) {
        return switch (family) {
            case BOOLEAN -> cell.isTrue();
            case TEXT -> parse(Family.BOOLEAN, cell).isTrue();
            default -> whole(family, cell, 0, 1, "boolean") == 1;
        };
    }

    static byte[] bytes(Family family, Cell cell) {
        if (!family.isBytes()) {
            throw cannotRead(family, "byte[]");
        }
        return cell.getBlob();
    }

    static LocalDateTime dateTime(Family family, Cell cell) {
        return switch (family) {
            case TIMESTAMP, TIME -> Value.toDateTime(cell.getLong());
            case DATE -> LocalDate.ofEpochDay(cell.getLong()).atStartOfDay();
            case TEXT -> dateTime(Family.TIMESTAMP, parse(Family.TIMESTAMP, cell));
            default -> throw cannotRead(family, "a date or time");
        };
    }

    static LocalDate date(Family family, Cell cell) {
        if (family == Family.TIME) {
            throw cannotRead(family, "a date");
        }
        return dateTime(family, cell).toLocalDate();
    }

    static LocalTime time(Family family, Cell cell) {
        if (family == Family.DATE) {
            throw cannotRead(family, "a time");
        }
        return family == Family.TEXT
                ? time(Family.TIME, parse(Family.TIME, cell))
                : dateTime(family, cell).toLocalTime();
    }

    /** As the class that {@link JdbcTypes#javaClass} names. */
    static Object object(Type type, Cell cell) {
        Family family = type.family();
        return switch (family) {
            case BOOLEAN -> cell.isTrue();
            case INTEGER ->
                type.kind() == Kind.BIGINT
                        ? (Object) cell.getLong()
                        : (Object) (int) whole(family, cell, Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
            case DECIMAL -> cell.getDecimal();
            case DOUBLE -> cell.getDouble();
            case BLOB -> cell.getBlob();
            case DATE -> Calendars.toDate(date(family, cell), null);
            case TIME -> Calendars.toTime(time(family, cell), null);
            case TIMESTAMP -> Calendars.toTimestamp(dateTime(family, cell), null);
            case NULL, TEXT, INTERVAL -> ValueText.of(family, cell);
        };
    }

    /** As any class that there is a conversion to; for a primitive, its box. */
    static Object as(Class<?> wanted, Type type, Cell cell, @Nullable Calendar zone) {
        Family family = type.family();
        return switch (wanted.getName()) {
            case "java.lang.Object" -> object(type, cell);
            case "java.lang.String" -> ValueText.of(family, cell);
            case "java.lang.Boolean", "boolean" -> truth(family, cell);
            case "java.lang.Byte", "byte" -> (byte) whole(family, cell, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
            case "java.lang.Short", "short" -> (short) whole(family, cell, Short.MIN_VALUE, Short.MAX_VALUE, "short");
            case "java.lang.Integer", "int" -> (int) whole(family, cell, Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
            case "java.lang.Long", "long" -> whole(family, cell, Long.MIN_VALUE, Long.MAX_VALUE, "long");
            case "java.lang.Float", "float" -> single(family, cell);
            case "java.lang.Double", "double" -> real(family, cell);
            case "java.lang.Number" -> family.isNumber() ? object(type, cell) : decimal(family, cell, "Number");
            case "java.math.BigDecimal" -> decimal(family, cell, "BigDecimal");
            case "java.math.BigInteger" -> bigInteger(family, cell);
            case "[B" -> bytes(family, cell);
            case "java.sql.Blob" -> new JdbcBlob(bytes(family, cell));
            case "java.sql.Clob", "java.sql.NClob" -> new JdbcClob(ValueText.of(family, cell));
            case "java.io.InputStream" -> new ByteArrayInputStream(bytes(family, cell));
            case "java.io.Reader" -> new StringReader(ValueText.of(family, cell));
            case "java.sql.Date" -> Calendars.toDate(date(family, cell), zone);
            case "java.sql.Time" -> Calendars.toTime(time(family, cell), zone);
            case "java.sql.Timestamp", "java.util.Date" -> Calendars.toTimestamp(dateTime(family, cell), zone);
            case "java.time.LocalDate" -> date(family, cell);
            case "java.time.LocalTime" -> time(family, cell);
            case "java.time.LocalDateTime" -> dateTime(family, cell);
            case "java.time.ZonedDateTime" -> zoned(family, cell);
            case "java.time.OffsetDateTime" -> zoned(family, cell).toOffsetDateTime();
            case "java.time.Instant" -> zoned(family, cell).toInstant();
            case "java.util.Calendar" -> GregorianCalendar.from(zoned(family, cell));
            case "java.time.Duration" -> duration(family, cell);
            case "java.util.UUID" -> uuid(family, cell);
            default -> throw cannotRead(family, wanted.getName());
        };
    }

    private static BigInteger bigInteger(Family family, Cell cell) {
        try {
            return exact(family, cell, "BigInteger").toBigIntegerExact();
        } catch (ArithmeticException e) {
            throw doesNotFit(family, cell, "BigInteger");
        }
    }

    private static ZonedDateTime zoned(Family family, Cell cell) {
        return dateTime(family, cell).atZone(ZoneId.systemDefault());
    }

    private static Duration duration(Family family, Cell cell) {
        if (family != Family.INTERVAL) {
            throw cannotRead(family, "Duration");
        }
        if (cell.months() != 0) {
            throw doesNotFit(family, cell, "Duration");
        }
        return Duration.of(cell.getLong(), ChronoUnit.MICROS);
    }

    private static UUID uuid(Family family, Cell cell) {
        String text = ValueText.of(family, cell);
        // UUID.fromString takes groups that are too short or too long, and makes another value of them.
        if (!text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            throw new RowanException(SqlState.INVALID_TEXT, ValueText.brief(family, cell) + " is not a valid UUID");
        }
        return UUID.fromString(text);
    }

    private static Cell parse(Family family, Cell text) {
        return ValueParser.parse(family, text.getString(), new Cell());
    }

    private static RowanException doesNotFit(Family family, Cell cell, String javaType) {
        return new RowanException(
                SqlState.NUMBER_OUT_OF_RANGE, ValueText.brief(family, cell) + " does not fit Java's " + javaType);
    }

    private static RowanException cannotRead(Family family, String javaType) {
        return new RowanException(
                SqlState.INVALID_CAST,
                "a value of type " + Names.fold(family.name()) + " cannot be read as " + javaType);
    }
}
