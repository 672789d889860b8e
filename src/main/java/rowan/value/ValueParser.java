package rowan.value;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads values from text. All of the text must be the value, apart from blanks around it. */
public final class ValueParser {
    private ValueParser() {}

    public static Value parse(Type type, String text) {
        return Value.read(type, parse(type.family(), text, new Cell()));
    }

    /** Puts the value in the cell and returns it. Whether it fits a narrower type is for a cast to say. */
    public static Cell parse(Family family, String text, Cell out) {
        return switch (family) {
            case NULL -> out.setNull();
            case BOOLEAN -> out.setBoolean(parseBoolean(text));
            case INTEGER -> out.setLong(parseInteger(text));
            case DECIMAL -> out.setDecimal(parseDecimal(text));
            case DOUBLE -> out.setDouble(parseDouble(text));
            case TEXT -> out.setString(text);
            case BLOB -> parseBlob(text, out);
            case DATE -> out.setLong(new TimeParser(text, "date").date());
            case TIME -> out.setLong(new TimeParser(text, "time").time());
            case TIMESTAMP -> out.setLong(new TimeParser(text, "timestamp").timestamp());
            case INTERVAL -> new IntervalParser(text).parse(out);
        };
    }

    private static boolean parseBoolean(String text) {
        return switch (Names.fold(text.strip())) {
            case "true", "t", "yes", "y", "on", "1" -> true;
            case "false", "f", "no", "n", "off", "0" -> false;
            default -> throw invalid(text, "boolean");
        };
    }

    private static long parseInteger(String text) {
        String number = text.strip();
        int start = afterSign(number, 0);
        if (start == number.length() || afterDigits(number, start) < number.length()) {
            throw invalid(text, "integer");
        }
        try {
            return Long.parseLong(number);
        } catch (NumberFormatException e) {
            throw outOfRange(text, "bigint");
        }
    }

    private static BigDecimal parseDecimal(String text) {
        String number = text.strip();
        if (!isNumber(number)) {
            throw invalid(text, "decimal");
        }
        // Reading digits takes quadratic time, so the length is checked first.
        if (number.length() <= 2 * Limits.DECIMAL_DIGITS) {
            try {
                BigDecimal value = new BigDecimal(number);
                long whole = Math.max(0, (long) value.precision() - value.scale());
                if (whole + Math.max(0, value.scale()) <= Limits.DECIMAL_DIGITS) {
                    return value;
                }
            } catch (NumberFormatException e) {
                throw outOfRange(text, "decimal");
            }
        }
        throw Limits.exceeded("the number of digits in " + ValueText.brief(text), Limits.DECIMAL_DIGITS);
    }

    private static double parseDouble(String text) {
        String number = text.strip();
        if (!isNumber(number)) {
            return switch (Names.fold(number)) {
                case "nan" -> Double.NaN;
                case "infinity", "+infinity", "inf", "+inf" -> Double.POSITIVE_INFINITY;
                case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
                default -> throw invalid(text, "double");
            };
        }
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value) || (value == 0 && !isZero(number))) {
            throw outOfRange(text, "double");
        }
        return value;
    }

    private static boolean isZero(String number) {
        for (int i = 0; i < number.length() && !isExponentMark(number.charAt(i)); i++) {
            if (number.charAt(i) >= '1' && number.charAt(i) <= '9') {
                return false;
            }
        }
        return true;
    }

    /** Java's own parsers also take hexadecimal, type suffixes and the digits of other scripts. */
    private static boolean isNumber(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        boolean hasDigits = at > start;
        if (at < text.length() && text.charAt(at) == '.') {
            start = at + 1;
            at = afterDigits(text, start);
            hasDigits |= at > start;
        }
        if (at < text.length() && isExponentMark(text.charAt(at))) {
            start = afterSign(text, at + 1);
            at = afterDigits(text, start);
            hasDigits &= at > start;
        }
        return hasDigits && at == text.length();
    }

    private static boolean isExponentMark(char c) {
        return c == 'e' || c == 'E';
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** PostgreSQL's two forms: {@code \x} and hexadecimal digits, or the text's own bytes with octal escapes. */
    private static Cell parseBlob(String text, Cell out) {
        if (text.startsWith("\\x")) {
            try {
                byte[] bytes = HexFormat.of().parseHex(text, 2, text.length());
                return out.setBytes(bytes, 0, bytes.length);
            } catch (IllegalArgumentException e) {
                throw invalid(text, "blob").withHint("write two hexadecimal digits for each byte");
            }
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            int next = bytes[at++];
            if (next == '\\' && at < bytes.length && bytes[at] == '\\') {
                at++;
            } else if (next == '\\') {
                next = octalByte(bytes, at, text);
                at += 3;
            }
            bytes[length++] = (byte) next;
        }
        return out.setBytes(bytes, 0, length);
    }

    private static int octalByte(byte[] bytes, int start, String text) {
        int value = 0;
        for (int at = start; at < start + 3; at++) {
            if (at == bytes.length || bytes[at] < '0' || bytes[at] > (at == start ? '3' : '7')) {
                throw invalid(text, "blob").withHint("write a backslash as two");
            }
            value = value * 8 + bytes[at] - '0';
        }
        return value;
    }

    private static RowanException invalid(String text, String type) {
        return new RowanException(SqlState.INVALID_TEXT, ValueText.brief(text) + " is not a valid " + type);
    }

    private static RowanException outOfRange(String text, String type) {
        return new RowanException(SqlState.NUMBER_OUT_OF_RANGE, ValueText.brief(text) + " is out of range for " + type);
    }
}
