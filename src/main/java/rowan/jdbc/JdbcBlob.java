package rowan.jdbc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Blob;
import java.sql.SQLException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A blob's bytes, in memory. Changing them changes no row. */
final class JdbcBlob implements Blob {
    private byte @Nullable [] bytes;
    private int length;

    JdbcBlob(byte[] bytes) {
        this.bytes = bytes;
        length = bytes.length;
    }

    private byte[] bytes() throws SQLException {
        if (bytes == null) {
            throw Errors.invalid("the blob has been freed");
        }
        return bytes;
    }

    /** Where a range starts, counting from 0, given a position that counts from 1. It must lie within the length. */
    static int offset(long position, long count, long length) throws SQLException {
        if (position < 1 || count < 0 || count > length - (position - 1)) {
            throw Errors.invalid("a length of " + count + " at position " + position + " is not within " + length);
        }
        return (int) position - 1;
    }

    @Override
    public long length() throws SQLException {
        return Math.min(length, bytes().length);
    }

    @Override
    public byte[] getBytes(long position, int count) throws SQLException {
        Errors.requireNotNegative(count, "the length");
        int start = offset(position, 0, length());
        return Arrays.copyOfRange(bytes(), start, start + Math.min(count, length - start));
    }

    @Override
    public InputStream getBinaryStream() throws SQLException {
        return getBinaryStream(1, length());
    }

    @Override
    public InputStream getBinaryStream(long position, long count) throws SQLException {
        return new ByteArrayInputStream(bytes(), offset(position, count, length()), (int) count);
    }

    @Override
    public long position(byte[] pattern, long from) throws SQLException {
        byte[] all = bytes();
        for (int at = offset(from, 0, Integer.MAX_VALUE); at <= length - pattern.length; at++) {
            if (Arrays.equals(all, at, at + pattern.length, pattern, 0, pattern.length)) {
                return at + 1L;
            }
        }
        return -1;
    }

    @Override
    public long position(Blob pattern, long from) throws SQLException {
        return position(Streams.read(pattern.getBinaryStream(), pattern.length()), from);
    }

    @Override
    public int setBytes(long position, byte[] source) throws SQLException {
        return setBytes(position, source, 0, source.length);
    }

    @Override
    public int setBytes(long position, byte[] source, int from, int count) throws SQLException {
        int start = offset(position, 0, length());
        int sourceStart = offset(from + 1L, count, source.length);
        Streams.requireFits((long) start + count);
        if (start + count > bytes().length) {
            bytes = Arrays.copyOf(bytes(), Math.max(start + count, 2 * length));
        }
        System.arraycopy(source, sourceStart, bytes(), start, count);
        length = Math.max(length, start + count);
        return count;
    }

    @Override
    public OutputStream setBinaryStream(long position) throws SQLException {
        int start = offset(position, 0, length());
        return new OutputStream() {
            private long next = start + 1L;

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] source, int from, int count) throws IOException {
                try {
                    next += setBytes(next, source, from, count);
                } catch (SQLException e) {
                    throw new IOException(e.getMessage(), e);
                }
            }
        };
    }

    @Override
    public void truncate(long count) throws SQLException {
        length = offset(1, count, length()) + (int) count;
    }

    @Override
    public void free() {
        bytes = null;
    }
}
