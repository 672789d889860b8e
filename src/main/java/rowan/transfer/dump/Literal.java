package rowan.transfer.dump;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ColumnDef;
import rowan.sql.Dialect;
import rowan.sql.Quoting;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueText;

/**
 * A constant in another database's script, however it is spelt.
 *
 * @param text a number with its sign, a string's content, or two hexadecimal digits for each byte
 * @param from its first token
 * @param to the position after its last
 */
record Literal(Form form, String text, int from, int to) {
    enum Form {
        NUMBER,
        STRING,
        BYTES
    }

    /** The constant that a range of tokens spells, or null for {@code null} and for anything that must be computed. */
    static @Nullable Literal read(Draft draft, int from, int to) {
        int last = to - 1;
        boolean signed = last == from + 1 && draft.is(from, "-");
        if (last > from && !signed) {
            return readLonger(draft, from, to);
        }
        Tokens tokens = draft.tokens();
        TokenKind kind = last < from ? TokenKind.INVALID : tokens.kind(last);
        if (kind == TokenKind.NUMBER || draft.is(last, "inf")) {
            String digits = kind == TokenKind.NUMBER ? tokens.text(last) : "1e999";
            return new Literal(Form.NUMBER, signed ? "-" + digits : digits, from, to);
        } else if (signed) {
            return null;
        }
        return switch (kind) {
            case STRING -> new Literal(Form.STRING, tokens.value(from), from, to);
            case BLOB -> new Literal(Form.BYTES, hexDigits(tokens.text(from)), from, to);
            // Where no column can be meant, SQLite takes a name in double quotes for a string.
            case QUOTED_NAME ->
                tokens.dialect() == Dialect.SQLITE ? new Literal(Form.STRING, tokens.value(from), from, to) : null;
            default ->
                tokens.dialect() != Dialect.POSTGRESQL && (draft.is(from, "true") || draft.is(from, "false"))
                        ? new Literal(Form.NUMBER, draft.is(from, "true") ? "1" : "0", from, to)
                        : null;
        };
    }

    private static String hexDigits(String blob) {
        String digits = blob.substring(2, blob.length() - (blob.endsWith("'") ? 1 : 0));
        return blob.startsWith("0") && digits.length() % 2 != 0 ? "0" + digits : digits;
    }

    private static @Nullable Literal readLonger(Draft draft, int from, int to) {
        if (draft.tokens().dialect() == Dialect.SQLITE) {
            String text = SqliteText.evaluate(draft, from, to);
            return text == null ? null : new Literal(Form.STRING, text, from, to);
        }
        if (to != from + 2) {
            return null;
        }
        if (draft.is(from, "b") && draft.is(from + 1, TokenKind.STRING)) {
            String bits = draft.value(from + 1);
            return !bits.isEmpty() && bits.chars().allMatch(c -> c == '0' || c == '1')
                    ? new Literal(Form.NUMBER, new BigInteger(bits, 2).toString(), from, to)
                    : null;
        }
        Literal plain = isCharacterSet(draft, from) ? read(draft, from + 1, to) : null;
        return plain == null ? null : new Literal(plain.form, plain.text, from, to);
    }

    /** Whether the token is one of MySQL's prefixes to a string, such as {@code _binary}. */
    static boolean isCharacterSet(Draft draft, int at) {
        return (draft.is(at + 1, TokenKind.STRING) || draft.is(at + 1, TokenKind.BLOB))
                && Set.of("_binary", "_utf8", "_utf8mb3", "_utf8mb4", "_latin1", "_ascii")
                        .contains(draft.word(at));
    }

    static boolean isWhole(String number) {
        return number.indexOf('.') < 0 && number.indexOf('e') < 0 && number.indexOf('E') < 0;
    }

    /** As SQLite means the number. It prints a double with more digits than the double has. */
    BigDecimal sqliteNumber() {
        if (isWhole(text)) {
            return new BigDecimal(text);
        }
        BigDecimal shortest = new BigDecimal(ValueText.ofDouble(Double.parseDouble(text))).stripTrailingZeros();
        return shortest.setScale(Math.max(0, shortest.scale()));
    }

    boolean isInfinite() {
        return form == Form.NUMBER && !isWhole(text) && Double.isInfinite(Double.parseDouble(text));
    }

    /** Respells it, where need be, so that it gives the column the value that its own database would. */
    void fit(Draft draft, ColumnDef column, Load load) {
        String sql = switch (form) {
            case NUMBER -> number(column.type(), load.source());
            case STRING -> string(draft, column, load);
            case BYTES -> bytes(draft, column, load);
        };
        boolean isPlain = draft.is(to - 1, TokenKind.NUMBER)
                || (to == from + 1 && (draft.is(from, TokenKind.STRING) || draft.is(from, TokenKind.BLOB)));
        if (sql != null) {
            draft.replace(from, to, sql);
        } else if (!isPlain) {
            draft.replace(from, to, form == Form.NUMBER ? text : form == Form.STRING ? draft.string(text) : blob(text));
        }
    }

    private @Nullable String number(Type type, Source source) {
        return switch (type.family()) {
            // In quotes, a literal takes its column's type.
            case BOOLEAN, TEXT -> Quoting.string(text);
            case DOUBLE -> {
                if (isInfinite()) {
                    yield text.startsWith("-") ? "'-Infinity'" : "'Infinity'";
                }
                // Read as an exact number first, a zero would lose its sign.
                yield text.startsWith("-0") ? Quoting.string(text) : null;
            }
            case DECIMAL ->
                source == Source.SQLITE && !isWhole(text) && !isInfinite()
                        ? sqliteNumber().toPlainString()
                        : null;
            default -> null;
        };
    }

    private @Nullable String string(Draft draft, ColumnDef column, Load load) {
        if (load.source() == Source.POSTGRESQL) {
            return column.type().kind() == Kind.CHAR && text.endsWith(" ") ? draft.string(unpadded(text)) : null;
        }
        Family family = column.type().family();
        boolean isBit = family == Family.BOOLEAN && (text.equals("\0") || text.equals("\1"));
        if (family == Family.BLOB || isBit || column.declaredType().startsWith(Types.BITS)) {
            if (load.source() == Source.MYSQL
                    && !load.keepsBytes()
                    && text.chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
                throw new RowanException(SqlState.INVALID_CHARACTER, "the bytes of a binary string were read as text")
                        .withHint("dump with --hex-blob")
                        .at(from);
            }
            String hex = HexFormat.of().formatHex(MysqldumpReader.bytesOf(text));
            return family == Family.BLOB
                    ? blob(hex)
                    : new Literal(Form.BYTES, hex, from, to).bytes(draft, column, load);
        }
        if (load.keepsBytes() && MysqldumpReader.hasLooseBytes(text)) {
            load.summary().differs("text that is not UTF-8 was read as Windows-1252; --encoding overrides that");
            return draft.string(new String(MysqldumpReader.bytesOf(text), Charset.forName("windows-1252")));
        }
        return null;
    }

    /** To PostgreSQL the blanks that fill a {@code char(n)} are no part of its value. */
    static String unpadded(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    private @Nullable String bytes(Draft draft, ColumnDef column, Load load) {
        if (load.source() != Source.MYSQL || !text.chars().allMatch(HexFormat::isHexDigit)) {
            return null;
        }
        return switch (column.type().family()) {
            case BOOLEAN, INTEGER, DECIMAL -> Quoting.string(new BigInteger("0" + text, 16).toString());
            case TEXT -> "convert_from(" + blob(text) + ", " + draft.string("utf8") + ")";
            default -> null;
        };
    }

    private static String blob(String hex) {
        return "x'" + hex + "'";
    }
}
