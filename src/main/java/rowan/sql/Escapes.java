package rowan.sql;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import rowan.sql.generated.RowanLexer;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Decodes the backslash escapes of one of MySQL's strings, or of PostgreSQL's {@code E'...'}. */
final class Escapes {
    private final Tokens tokens;
    private final int token;
    private final String content;
    private final StringBuilder decoded = new StringBuilder();
    /** Octal and hexadecimal escapes give bytes, and a run of them must spell characters in UTF-8. */
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private int at;

    Escapes(Tokens tokens, int token, String content) {
        this.tokens = tokens;
        this.token = token;
        this.content = content;
    }

    String decode(char quote) {
        while (at < content.length()) {
            char c = content.charAt(at++);
            if (c != '\\') {
                append(c);
                at += c == quote ? 1 : 0;
            } else if (tokens.type(token) == RowanLexer.MYSQL_STRING) {
                decodeMysql(content.charAt(at++));
            } else {
                decodePostgresql(content.charAt(at++));
            }
        }
        flushBytes();
        return decoded.toString();
    }

    private void decodeMysql(char c) {
        switch (c) {
            case '0' -> append(0);
            case 'Z' -> append(0x1A);
            // These two keep their backslash, for the sake of like.
            case '%', '_' -> decoded.append('\\').append(c);
            // MySQL drops this one, but no tool escapes a blank: the backslash is the writer's own text.
            case ' ' -> decoded.append("\\ ");
            default -> append(control(c));
        }
    }

    private void decodePostgresql(char c) {
        if (c >= '0' && c <= '7') {
            at--;
            bytes.write(digits(8, 1, 3));
        } else if (c == 'x' && at < content.length() && digit(16) >= 0) {
            bytes.write(digits(16, 1, 2));
        } else if (c == 'u' || c == 'U') {
            int count = c == 'u' ? 4 : 8;
            int codePoint = digits(16, count, count);
            if (!Character.isValidCodePoint(codePoint)) {
                throw invalid("a Unicode escape in the string is not a character");
            }
            append(codePoint);
        } else {
            append(c == 'f' ? '\f' : control(c));
        }
    }

    private static char control(char c) {
        return switch (c) {
            case 'b' -> '\b';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            default -> c;
        };
    }

    private int digits(int radix, int least, int most) {
        int value = 0;
        int count = 0;
        for (; count < most && at < content.length() && digit(radix) >= 0; count++, at++) {
            value = value * radix + digit(radix);
        }
        if (count < least) {
            throw invalid("a Unicode escape in the string needs " + least + " hexadecimal digits");
        }
        return value;
    }

    private int digit(int radix) {
        char c = content.charAt(at);
        return c <= 'f' ? Character.digit(c, radix) : -1;
    }

    private void append(int codePoint) {
        flushBytes();
        decoded.appendCodePoint(codePoint);
    }

    private void flushBytes() {
        if (bytes.size() > 0) {
            try {
                decoded.append(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
            } catch (CharacterCodingException e) {
                throw invalid("the escaped bytes in the string are not UTF-8");
            }
            bytes.reset();
        }
    }

    private RowanException invalid(String message) {
        return tokens.locate(new RowanException(SqlState.INVALID_ESCAPE, message).at(token));
    }
}
