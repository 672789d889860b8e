package rowan.value;

import java.util.HexFormat;

/** Values as text: for people, for SQL and for error messages. {@link ValueParser} reads the first form back. */
public final class ValueText {
    private static final int BRIEF_CHARACTERS = 60;

    private ValueText() {}

    /** The text of a cell that is not null. */
    public static String of(Family family, Cell cell) {
        long number = cell.getLong();
        return switch (family) {
            case NULL -> "NULL";
            case BOOLEAN -> Boolean.toString(cell.isTrue());
            case INTEGER -> Long.toString(number);
            case DECIMAL -> cell.getDecimal().toPlainString();
            case DOUBLE -> ofDouble(cell.getDouble());
            case TEXT -> cell.getString();
            case BLOB -> "\\x" + hex(cell);
            case DATE -> TimeText.date(new StringBuilder(), number).toString();
            case TIME -> TimeText.time(new StringBuilder(), number).toString();
            case TIMESTAMP -> TimeText.timestamp(new StringBuilder(), number).toString();
            case INTERVAL -> TimeText.interval(cell.months(), number);
        };
    }

    public static String of(Value value) {
        return value.isNull() ? "NULL" : of(value.type().family(), value.writeTo(new Cell()));
    }

    /** The fewest digits that read back as the same double. A whole number ends in ".0". */
    public static String ofDouble(double value) {
        return Doubles.text(value);
    }

    /** The bytes of a text or blob, as two lower-case digits each. */
    public static String hex(Cell cell) {
        return HexFormat.of().formatHex(cell.bytes(), cell.offset(), cell.offset() + cell.length());
    }

    /** SQL that reads back as the same value. */
    public static String literal(Family family, Cell cell) {
        if (cell.isNull()) {
            return "NULL";
        }
        return switch (family) {
            case NULL, BOOLEAN, INTEGER, DECIMAL -> of(family, cell);
            case DOUBLE -> doubleLiteral(cell.getDouble());
            case TEXT -> quote(cell.getString());
            case BLOB -> "x'" + hex(cell) + "'";
            case DATE, TIME, TIMESTAMP, INTERVAL -> Names.fold(family.name()) + " " + quote(of(family, cell));
        };
    }

    public static String literal(Value value) {
        return literal(value.type().family(), value.writeTo(new Cell()));
    }

    private static String doubleLiteral(double value) {
        String text = ofDouble(value);
        if (!Double.isFinite(value)) {
            return "cast('" + text + "' as double)";
        }
        return text.indexOf('e') < 0 ? text + "e0" : text;
    }

    public static String quote(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** A value for an error message: text is in quotes, and anything long is cut short. */
    public static String brief(Family family, Cell cell) {
        if (cell.isNull()) {
            return "NULL";
        }
        if (!family.isBytes()) {
            return cut(of(family, cell));
        }
        int enough = Math.min(cell.length(), 4 * (BRIEF_CHARACTERS + 1));
        String start = of(family, new Cell().setBytes(cell.bytes(), cell.offset(), enough));
        return family == Family.TEXT ? brief(start) : cut(start);
    }

    public static String brief(Value value) {
        return brief(value.type().family(), value.writeTo(new Cell()));
    }

    public static String brief(String text) {
        return quote(cut(text));
    }

    private static String cut(String text) {
        if (text.length() <= BRIEF_CHARACTERS) {
            return text;
        }
        boolean splitsPair = Character.isLowSurrogate(text.charAt(BRIEF_CHARACTERS));
        return text.substring(0, splitsPair ? BRIEF_CHARACTERS - 1 : BRIEF_CHARACTERS) + "...";
    }
}
