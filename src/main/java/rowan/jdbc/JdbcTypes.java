package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.math.BigDecimal;
import java.sql.Date;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.Limits;
import rowan.value.Type;

/** How each type is described to JDBC's clients. */
final class JdbcTypes {
    private static final int FRACTION_DIGITS = 6;

    private JdbcTypes() {}

    /** One of {@link Types}. Text is a varchar, since clients read a long varchar or a clob as a stream. */
    static int code(Type type) {
        return switch (type.kind()) {
            case NULL -> Types.NULL;
            case BOOLEAN -> Types.BOOLEAN;
            case SMALLINT -> Types.SMALLINT;
            case INTEGER -> Types.INTEGER;
            case BIGINT -> Types.BIGINT;
            case DECIMAL -> Types.DECIMAL;
            case DOUBLE -> Types.DOUBLE;
            case CHAR -> Types.CHAR;
            case VARCHAR, TEXT -> Types.VARCHAR;
            case BLOB -> Types.VARBINARY;
            case DATE -> Types.DATE;
            case TIME -> Types.TIME;
            case TIMESTAMP -> Types.TIMESTAMP;
            case INTERVAL -> Types.OTHER;
        };
    }

    static Type type(int code) throws SQLException {
        return switch (code) {
            case Types.BIT, Types.BOOLEAN -> Type.BOOLEAN;
            case Types.TINYINT, Types.SMALLINT -> Type.SMALLINT;
            case Types.INTEGER -> Type.INTEGER;
            case Types.BIGINT -> Type.BIGINT;
            case Types.DECIMAL, Types.NUMERIC -> Type.DECIMAL;
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> Type.DOUBLE;
            case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB -> Type.TEXT;
            case Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR, Types.NCLOB -> Type.TEXT;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Type.BLOB;
            case Types.DATE -> Type.DATE;
            case Types.TIME -> Type.TIME;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> Type.TIMESTAMP;
            default -> throw unsupported("the type " + code + " of java.sql.Types");
        };
    }

    static String name(Type type) {
        return type.kind().name();
    }

    /** What {@code getObject} gives. */
    static Class<?> javaClass(Type type) {
        return switch (type.family()) {
            case NULL -> Object.class;
            case BOOLEAN -> Boolean.class;
            case INTEGER -> type.kind() == Kind.BIGINT ? Long.class : Integer.class;
            case DECIMAL -> BigDecimal.class;
            case DOUBLE -> Double.class;
            case TEXT, INTERVAL -> String.class;
            case BLOB -> byte[].class;
            case DATE -> Date.class;
            case TIME -> Time.class;
            case TIMESTAMP -> Timestamp.class;
        };
    }

    /** The most digits of a number, bytes of a blob, or characters of anything else. */
    static int precision(Type type) {
        if (type.size() > 0) {
            return type.size();
        }
        return switch (type.kind()) {
            case NULL -> 0;
            case BOOLEAN -> 1;
            case SMALLINT -> 5;
            case INTEGER, DATE -> 10;
            case BIGINT -> 19;
            case DECIMAL -> Limits.DECIMAL_DIGITS;
            case DOUBLE -> 17;
            case CHAR, VARCHAR, TEXT, BLOB -> Limits.VALUE_BYTES;
            case TIME -> 15;
            case TIMESTAMP -> 26;
            case INTERVAL -> 64;
        };
    }

    static int scale(Type type) {
        return type.family() == Family.TIME || type.family() == Family.TIMESTAMP ? FRACTION_DIGITS : type.scale();
    }

    /** The most characters that {@code getString} gives. */
    static int displaySize(Type type) {
        int precision = precision(type);
        return switch (type.family()) {
            case BOOLEAN -> "false".length();
            case INTEGER -> precision + "-".length();
            case DECIMAL -> precision + "-0.".length();
            case DOUBLE -> precision + "-.e-308".length();
            case BLOB -> 2 * precision + "\\x".length();
            default -> precision;
        };
    }
}
