package rowan.storage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file of the operating system.
 *
 * <p>A {@code FileChannel} closes itself, for every thread, when one thread that uses it is interrupted. So bytes go
 * through a {@link RandomAccessFile}, and syncs and locks through an {@link AsynchronousFileChannel}, whose {@code
 * force} and {@code tryLock} are plain blocking calls that ignore interrupts.
 */
final class DiskFile implements StorageFile {
    /** Closing any descriptor of a file drops the process's lock on it, so these stay open and reachable for good. */
    private static final List<DiskFile> LOCKED_BY_ANOTHER_CLASS_LOADER =
            Collections.synchronizedList(new ArrayList<>());

    /** The JDK copies each transfer through native memory of the same size. */
    private static final int LARGEST_TRANSFER = 1 << 20;

    private static final long UNKNOWN = -1;

    private final String name;
    private final RandomAccessFile file;
    private final @Nullable AsynchronousFileChannel channel;
    private long pointer;
    private boolean mustStayOpen;

    /** A temporary file has no channel, since it needs neither syncs nor locks. */
    DiskFile(String name, RandomAccessFile file, @Nullable AsynchronousFileChannel channel) {
        this.name = name;
        this.file = file;
        this.channel = channel;
    }

    @Override
    public synchronized int read(long position, byte[] into, int offset, int length) {
        try {
            seek(position);
            int done = 0;
            while (done < length) {
                int count = file.read(into, offset + done, Math.min(length - done, LARGEST_TRANSFER));
                if (count < 0) {
                    break;
                }
                done += count;
            }
            pointer = position + done;
            return done;
        } catch (IOException e) {
            throw DiskFileSystem.failure("read", name, e);
        }
    }

    @Override
    public synchronized void write(long position, byte[] from, int offset, int length) {
        try {
            seek(position);
            for (int done = 0; done < length; done += LARGEST_TRANSFER) {
                file.write(from, offset + done, Math.min(length - done, LARGEST_TRANSFER));
            }
            pointer = position + length;
        } catch (IOException e) {
            throw DiskFileSystem.failure("write", name, e);
        }
    }

    /** Saves sequential transfers a system call. The pointer is unknown until the transfer succeeds. */
    private void seek(long position) throws IOException {
        boolean there = pointer == position;
        pointer = UNKNOWN;
        if (!there) {
            file.seek(position);
        }
    }

    @Override
    public synchronized long size() {
        try {
            return file.length();
        } catch (IOException e) {
            throw DiskFileSystem.failure("measure", name, e);
        }
    }

    @Override
    public synchronized void truncate(long size) {
        try {
            if (size < file.length()) {
                pointer = UNKNOWN;
                file.setLength(size);
            }
        } catch (IOException e) {
            throw DiskFileSystem.failure("truncate", name, e);
        }
    }

    @Override
    public void sync() {
        try {
            if (channel != null) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw DiskFileSystem.failure("sync", name, e);
        }
    }

    @Override
    public synchronized boolean tryLock(boolean shared) {
        try {
            return channel == null || channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException e) {
            mustStayOpen = true;
            LOCKED_BY_ANOTHER_CLASS_LOADER.add(this);
            return false;
        } catch (IOException e) {
            throw DiskFileSystem.failure("lock", name, e);
        }
    }

    @Override
    public synchronized void close() {
        if (mustStayOpen) {
            return;
        }
        try (file) {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw DiskFileSystem.failure("close", name, e);
        }
    }
}
