package rowan.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A file on the heap, in chunks so that growing copies nothing. Bytes past the end of the file are zero. */
public final class MemoryFile implements StorageFile {
    private static final int CHUNK = 32 << 10;

    /** The share of the heap that one file may take, which leaves the rest of the engine room to report the limit. */
    private static final long LARGEST = Runtime.getRuntime().maxMemory() / 8 * 5;

    private final List<byte[]> chunks = new ArrayList<>();
    private long size;

    @Override
    public synchronized int read(long position, byte[] into, int offset, int length) {
        int available = (int) Math.max(0, Math.min(length, size - position));
        for (int done = 0; done < available; ) {
            int start = (int) ((position + done) % CHUNK);
            int count = Math.min(available - done, CHUNK - start);
            System.arraycopy(chunkAt(position + done), start, into, offset + done, count);
            done += count;
        }
        return available;
    }

    @Override
    public synchronized void write(long position, byte[] from, int offset, int length) {
        growTo(position + length);
        for (int done = 0; done < length; ) {
            int start = (int) ((position + done) % CHUNK);
            int count = Math.min(length - done, CHUNK - start);
            System.arraycopy(from, offset + done, chunkAt(position + done), start, count);
            done += count;
        }
    }

    private byte[] chunkAt(long position) {
        return chunks.get((int) (position / CHUNK));
    }

    private void growTo(long end) {
        if (end > LARGEST) {
            throw outOfMemory();
        }
        try {
            while ((long) chunks.size() * CHUNK < end) {
                chunks.add(new byte[CHUNK]);
            }
        } catch (OutOfMemoryError e) {
            dropChunksPastEnd();
            throw outOfMemory();
        }
        size = Math.max(size, end);
    }

    private static RowanException outOfMemory() {
        return new RowanException(SqlState.OUT_OF_MEMORY, "the in-memory database has outgrown the Java heap")
                .withHint("keep it in a file, or raise the heap with -Xmx");
    }

    @Override
    public synchronized long size() {
        return size;
    }

    @Override
    public synchronized void truncate(long newSize) {
        if (newSize < size) {
            size = newSize;
            dropChunksPastEnd();
            if (size % CHUNK != 0) {
                Arrays.fill(chunkAt(size), (int) (size % CHUNK), CHUNK, (byte) 0);
            }
        }
    }

    private void dropChunksPastEnd() {
        chunks.subList((int) ((size + CHUNK - 1) / CHUNK), chunks.size()).clear();
    }

    @Override
    public void sync() {}

    @Override
    public boolean tryLock(boolean shared) {
        return true;
    }

    @Override
    public void close() {
        truncate(0);
    }
}
