package rowan.jdbc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Reads a parameter's stream into memory, and never further than the largest value. */
final class Streams {
    private static final int BUFFER_CHARACTERS = 8192;

    private Streams() {}

    static byte[] readAll(InputStream in) throws SQLException {
        byte[] bytes = readUpTo(in, Limits.VALUE_BYTES + 1);
        requireFits(bytes.length);
        return bytes;
    }

    static byte[] read(InputStream in, long length) throws SQLException {
        requireFits(length);
        byte[] bytes = readUpTo(in, (int) length);
        requireLength(bytes.length, length);
        return bytes;
    }

    static String readAll(Reader in) throws SQLException {
        String text = readUpTo(in, Limits.VALUE_BYTES + 1);
        requireFits(text.length());
        return text;
    }

    static String read(Reader in, long length) throws SQLException {
        requireFits(length);
        String text = readUpTo(in, (int) length);
        requireLength(text.length(), length);
        return text;
    }

    static String ascii(byte[] bytes) throws SQLException {
        requireAscii(bytes);
        return new String(bytes, StandardCharsets.US_ASCII);
    }

    static InputStream asciiStream(String text) throws SQLException {
        byte[] bytes = ToSql.encode(text);
        requireAscii(bytes);
        return new ByteArrayInputStream(bytes);
    }

    private static void requireAscii(byte[] bytes) throws SQLException {
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                throw Errors.of(SqlState.INVALID_CHARACTER, "character " + (i + 1) + " of the text is not ASCII");
            }
        }
    }

    static void requireFits(long length) throws SQLException {
        Errors.requireNotNegative(length, "the length");
        if (length > Limits.VALUE_BYTES) {
            throw Errors.of(Limits.exceeded("the size of the value", Limits.VALUE_BYTES));
        }
    }

    private static void requireLength(int found, long promised) throws SQLException {
        if (found < promised) {
            throw Errors.invalid("the stream ends at a length of " + found + ", short of " + promised);
        }
    }

    private static byte[] readUpTo(InputStream in, int most) throws SQLException {
        try {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static String readUpTo(Reader in, int most) throws SQLException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[Math.min(most, BUFFER_CHARACTERS)];
        try {
            while (text.length() < most) {
                int count = in.read(buffer, 0, Math.min(buffer.length, most - text.length()));
                if (count < 0) {
                    break;
                }
                text.append(buffer, 0, count);
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        return text.toString();
    }

    private static SQLException unreadable(IOException e) {
        return Errors.of(new RowanException(SqlState.IO_ERROR, "cannot read the stream: " + e.getMessage(), e));
    }
}
