package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A clob's text, in memory. Changing it changes no row. */
final class JdbcClob implements NClob {
    private @Nullable StringBuilder text;

    JdbcClob(String text) {
        this.text = new StringBuilder(text);
    }

    private StringBuilder text() throws SQLException {
        if (text == null) {
            throw Errors.invalid("the clob has been freed");
        }
        return text;
    }

    @Override
    public long length() throws SQLException {
        return text().length();
    }

    @Override
    public String getSubString(long position, int count) throws SQLException {
        Errors.requireNotNegative(count, "the length");
        int start = JdbcBlob.offset(position, 0, length());
        return text().substring(start, start + Math.min(count, text().length() - start));
    }

    @Override
    public Reader getCharacterStream() throws SQLException {
        return getCharacterStream(1, length());
    }

    @Override
    public Reader getCharacterStream(long position, long count) throws SQLException {
        int start = JdbcBlob.offset(position, count, length());
        return new StringReader(text().substring(start, start + (int) count));
    }

    @Override
    public InputStream getAsciiStream() throws SQLException {
        return Streams.asciiStream(text().toString());
    }

    @Override
    public long position(String pattern, long from) throws SQLException {
        int found = text().indexOf(pattern, JdbcBlob.offset(from, 0, Integer.MAX_VALUE));
        return found < 0 ? -1 : found + 1L;
    }

    @Override
    public long position(Clob pattern, long from) throws SQLException {
        return position(Streams.read(pattern.getCharacterStream(), pattern.length()), from);
    }

    @Override
    public int setString(long position, String source) throws SQLException {
        return setString(position, source, 0, source.length());
    }

    @Override
    public int setString(long position, String source, int from, int count) throws SQLException {
        int start = JdbcBlob.offset(position, 0, length());
        int sourceStart = JdbcBlob.offset(from + 1L, count, source.length());
        Streams.requireFits((long) start + count);
        text().replace(start, start + count, source.substring(sourceStart, sourceStart + count));
        return count;
    }

    @Override
    public Writer setCharacterStream(long position) throws SQLException {
        int start = JdbcBlob.offset(position, 0, length());
        return new Writer() {
            private long next = start + 1L;

            @Override
            public void write(char[] source, int from, int count) throws IOException {
                try {
                    next += setString(next, new String(source, from, count));
                } catch (SQLException e) {
                    throw new IOException(e.getMessage(), e);
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    @Override
    public OutputStream setAsciiStream(long position) throws SQLException {
        throw unsupported("writing a clob as ASCII");
    }

    @Override
    public void truncate(long count) throws SQLException {
        text().setLength(JdbcBlob.offset(1, count, length()) + (int) count);
    }

    @Override
    public void free() {
        text = null;
    }
}
