package rowan.sql;

import java.math.BigDecimal;
import java.util.HexFormat;
import rowan.sql.generated.RowanLexer;
import rowan.value.Cell;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Reads a literal's characters into a cell. Only a very long number or a backslash escape costs an object. */
final class Literals {
    private static final long STRINGS = 1L << RowanLexer.STRING
            | 1L << RowanLexer.ESCAPED_STRING
            | 1L << RowanLexer.DOLLAR_STRING
            | 1L << RowanLexer.MYSQL_STRING
            | 1L << RowanLexer.BARE_STRING;
    private static final long LITERALS = STRINGS
            | 1L << RowanLexer.DOUBLE_QUOTED
            | 1L << RowanLexer.NUMBER
            | 1L << RowanLexer.HEX_STRING
            | 1L << RowanLexer.PARAMETER;

    private static final int LONG_DIGITS = 18;
    /** Up to here a double holds every whole number. */
    private static final long EXACT_DOUBLE = 1L << 53;
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Literals() {}

    static boolean isString(int type) {
        return (STRINGS >>> type & 1) != 0;
    }

    /** Whether a token of this type has a slot. */
    static boolean isLiteral(int type) {
        return (LITERALS >>> type & 1) != 0;
    }

    /** Puts the value of a number, string or blob in the cell, and returns its type. */
    static Type read(Tokens tokens, int token, Cell cell) {
        try {
            return switch (tokens.type(token)) {
                case RowanLexer.NUMBER -> readNumber(tokens.characters(), tokens.start(token), tokens.end(token), cell);
                case RowanLexer.HEX_STRING -> readBlob(tokens, token, cell);
                default -> readString(tokens, token, cell);
            };
        } catch (RowanException e) {
            throw tokens.locate(e.at(token));
        }
    }

    private static Type readNumber(char[] text, int from, int to, Cell cell) {
        long unscaled = 0;
        int point = -1;
        int at = from;
        for (; at < to && text[at] <= '9'; at++) {
            if (text[at] == '.') {
                point = at;
            } else {
                unscaled = unscaled * 10 + (text[at] - '0');
            }
        }
        int digits = at - from - (point < 0 ? 0 : 1);
        int scale = point < 0 ? 0 : at - point - 1;
        if (digits > Limits.DECIMAL_DIGITS) {
            throw Limits.exceeded("the number of digits in a number", Limits.DECIMAL_DIGITS);
        }
        if (at < to) {
            boolean exact = digits <= LONG_DIGITS && unscaled <= EXACT_DOUBLE;
            int power = exact ? exponent(text, at + 1, to) - scale : POWERS.length;
            cell.setDouble(Math.abs(power) < POWERS.length ? scaled(unscaled, power) : parseDouble(text, from, at, to));
            return Type.DOUBLE;
        }
        if (digits > LONG_DIGITS) {
            BigDecimal big = new BigDecimal(text, from, to - from);
            if (point >= 0 || big.unscaledValue().bitLength() >= Long.SIZE) {
                cell.setDecimal(big);
                return Type.DECIMAL;
            }
        } else if (point >= 0) {
            cell.setDecimal(unscaled, scale);
            return Type.DECIMAL;
        }
        cell.setLong(unscaled);
        return unscaled <= Integer.MAX_VALUE ? Type.INTEGER : Type.BIGINT;
    }

    /** Stops growing once it is far too large to matter. */
    private static int exponent(char[] text, int from, int to) {
        int value = 0;
        for (int at = text[from] < '0' ? from + 1 : from; at < to && value < 1000; at++) {
            value = value * 10 + (text[at] - '0');
        }
        return text[from] == '-' ? -value : value;
    }

    /** Both operands are exact, so the one operation rounds correctly. */
    private static double scaled(long digits, int power) {
        return power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    }

    private static double parseDouble(char[] text, int from, int exponentAt, int to) {
        String number = new String(text, from, to - from);
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value) || (value == 0 && new BigDecimal(text, from, exponentAt - from).signum() != 0)) {
            throw new RowanException(
                    SqlState.NUMBER_OUT_OF_RANGE, SyntaxErrors.shortened(number) + " is out of range for a double");
        }
        return value;
    }

    private static Type readBlob(Tokens tokens, int token, Cell cell) {
        char[] text = tokens.characters();
        boolean quoted = text[tokens.start(token)] != '0';
        int from = tokens.start(token) + 2;
        int to = tokens.end(token) - (quoted ? 1 : 0);
        int odd = (to - from) % 2;
        if (quoted && odd != 0) {
            throw new RowanException(SqlState.INVALID_TEXT, "a blob needs two hexadecimal digits for each byte");
        }
        byte[] bytes = cell.reserve((to - from + odd) / 2);
        int value = 0;
        for (int at = from; at < to; at++) {
            if (!HexFormat.isHexDigit(text[at])) {
                throw new RowanException(SqlState.INVALID_TEXT, "\"" + text[at] + "\" is not a hexadecimal digit");
            }
            value = value << 4 | HexFormat.fromHexDigit(text[at]);
            bytes[(at - from + odd) / 2] = (byte) value;
        }
        return Type.BLOB;
    }

    private static Type readString(Tokens tokens, int token, Cell cell) {
        char[] text = tokens.characters();
        int from = tokens.start(token) + Quoting.openingLength(tokens, token);
        int to = tokens.end(token) - Quoting.closingLength(tokens, token);
        if (Quoting.hasEscapes(tokens.type(token)) && hasBackslash(text, from, to)) {
            char[] decoded = Quoting.unquote(tokens, token).toCharArray();
            encode(decoded, 0, decoded.length, -1, cell);
        } else {
            encode(text, from, to, Quoting.doubledCharacter(tokens, token), cell);
        }
        return Type.TEXT;
    }

    private static boolean hasBackslash(char[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text[at] == '\\') {
                return true;
            }
        }
        return false;
    }

    /** Writes the characters as UTF-8, and each doubled quote once. */
    private static void encode(char[] text, int from, int to, int quote, Cell cell) {
        byte[] bytes = cell.reserve(encodedLength(text, from, to, quote));
        int count = 0;
        int at = from;
        while (at < to) {
            int c = text[at];
            if (c < 0x80) {
                bytes[count++] = (byte) c;
                at += c == quote ? 2 : 1;
                continue;
            }
            c = Character.codePointAt(text, at, to);
            at += Character.charCount(c);
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            bytes[count++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
            while (following-- > 0) {
                bytes[count++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
            }
        }
    }

    private static int encodedLength(char[] text, int from, int to, int quote) {
        int length = to - from;
        int quotes = 0;
        for (int at = from; at < to; at++) {
            char c = text[at];
            if (c < 0x80) {
                quotes += c == quote ? 1 : 0;
            } else if (!Character.isSurrogate(c)) {
                length += c < 0x800 ? 1 : 2;
            } else if (Character.isHighSurrogate(c)
                    ? at + 1 < to && Character.isLowSurrogate(text[at + 1])
                    : at > from && Character.isHighSurrogate(text[at - 1])) {
                length++;
            } else {
                throw new RowanException(SqlState.INVALID_CHARACTER, "the string holds half of a surrogate pair");
            }
        }
        length -= quotes / 2;
        if (length > Limits.VALUE_BYTES) {
            throw Limits.exceeded("the size of a value", Limits.VALUE_BYTES);
        }
        return length;
    }
}
