package rowan.storage;

import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A file of bytes, read and written by position from any thread. Failures are {@link RowanException}s, and
 * an interrupt never closes the file.
 */
public interface StorageFile extends AutoCloseable {
    /** Returns the number of bytes read, which is less than {@code length} only at the end of the file. */
    int read(long position, byte[] into, int offset, int length);

    /** Reads back bytes that the caller itself has written, so that a short read is a failure. */
    default void readFully(long position, byte[] into, int offset, int length) {
        if (read(position, into, offset, length) != length) {
            throw new RowanException(SqlState.IO_ERROR, "a temporary file is shorter than what was written");
        }
    }

    /** Until the next {@link #sync}, a crash may lose any part of this write. A gap before it reads as zeros. */
    void write(long position, byte[] from, int offset, int length);

    long size();

    /** Cuts the file down to {@code size}; a shorter file stays as it is. */
    void truncate(long size);

    /** Makes every earlier write durable. After a failure their fate is unknown, whatever a second try reports. */
    void sync();

    /** Locks the file against other processes until it is closed, or returns false at once. */
    boolean tryLock(boolean shared);

    @Override
    void close();
}
