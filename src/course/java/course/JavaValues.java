package course;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/** Converts between the engine's values and the four Java types that the course knows. */
@SuppressWarnings("NonApiType") // The course fixes the types of rows.
public final class JavaValues {
    private JavaValues() {}

    /** Also takes Java's other boxed primitives, which a tester may box by accident. */
    public static Value toValue(@Nullable Object object) {
        if (object == null) {
            return Value.NULL;
        }
        if (object instanceof Integer || object instanceof Long || object instanceof Short || object instanceof Byte) {
            return Value.ofLong(((Number) object).longValue());
        }
        if (object instanceof Double || object instanceof Float) {
            return new Value(Type.DOUBLE, ((Number) object).doubleValue());
        }
        if (object instanceof Boolean truth) {
            return truth ? Value.TRUE : Value.FALSE;
        }
        if (object instanceof String || object instanceof Character) {
            return Value.ofText(encodable(object.toString()));
        }
        throw new RowanException(
                        SqlState.TYPE_MISMATCH, "a " + object.getClass().getName() + " cannot be a value")
                .withHint("use Integer, Double, Boolean, String or null");
    }

    /** Java would silently encode half of a surrogate pair as a question mark. */
    private static String encodable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                if (StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                    break;
                }
                throw new RowanException(SqlState.INVALID_CHARACTER, "the string holds half of a surrogate pair");
            }
        }
        return text;
    }

    /** A search key in an index's own type. Numbers convert among themselves where nothing is lost. */
    public static Cell toKey(@Nullable Object key, Type type, String index) {
        Value value = toValue(key);
        Family from = value.type().family();
        Family to = type.family();
        Cell cell = value.writeTo(new Cell());
        if (cell.isNull() || from == to) {
            return cell;
        }
        if (key instanceof Number number && Double.isFinite(number.doubleValue())) {
            if (to == Family.DOUBLE) {
                return cell.setDouble(number.doubleValue());
            }
            if (to == Family.DECIMAL) {
                return cell.setDecimal(new BigDecimal(number.toString()));
            }
            if (to == Family.INTEGER && number.doubleValue() == (double) number.longValue()) {
                return cell.setLong(number.longValue());
            }
        } else if (from == Family.TEXT && !to.isNumber() && to != Family.BOOLEAN) {
            return ValueParser.parse(to, cell.getString(), cell);
        }
        throw new RowanException(
                SqlState.TYPE_MISMATCH,
                index + " has keys of type " + type + ", and cannot take " + ValueText.brief(value));
    }

    /** The rows that remain. */
    public static ArrayList<ArrayList<Object>> rows(Result result) {
        ArrayList<ArrayList<Object>> rows = new ArrayList<>();
        while (result.next()) {
            rows.add(row(result));
        }
        return rows;
    }

    static ArrayList<Object> row(Result result) {
        List<ResultColumn> columns = result.columns();
        ArrayList<Object> row = new ArrayList<>(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = result.cell(i);
            row.add(cell.isNull() ? null : toObject(columns.get(i), cell));
        }
        return row;
    }

    /** Dates, times and blobs, which the course does not have, come back as their text. */
    private static Object toObject(ResultColumn column, Cell cell) {
        Type type = column.type();
        return switch (type.family()) {
            case BOOLEAN -> cell.isTrue();
            case INTEGER -> toInteger(column, cell.getLong());
            case DOUBLE -> cell.getDouble();
            case DECIMAL -> cell.getDecimal().doubleValue();
            default -> ValueText.of(type.family(), cell);
        };
    }

    private static int toInteger(ResultColumn column, long number) {
        if (number != (int) number) {
            throw new RowanException(
                            SqlState.NUMBER_OUT_OF_RANGE,
                            "the value " + number + " of " + column.name() + " is too large for an Integer")
                    .withHint("cast it to double");
        }
        return (int) number;
    }
}
