package rowan.sort;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.storage.StorageFile;
import rowan.value.ByteSink;

/**
 * Records that are appended, then read in that order any number of times. They stay in memory up to a budget.
 *
 * <p>Each record is its length as a varint, then its bytes. The earlier ones are in a temporary file and the later ones
 * in memory; no record is partly in each.
 */
public final class Spool implements AutoCloseable {
    /** How much is written or read at a time, once there is a file. */
    static final int BLOCK_BYTES = 64 << 10;

    private static final int LARGEST_TAIL = 1 << 29;
    private static final int LONGEST_VARINT = 5;
    private static final byte[] EMPTY = new byte[0];

    private final Supplier<StorageFile> temporaryFiles;
    private final MemoryBudget.Share memory;
    private @Nullable StorageFile file;
    private long fileLength;
    private ByteSink tail = new ByteSink();
    private long count;

    public Spool(Supplier<StorageFile> temporaryFiles, MemoryBudget.Share memory) {
        this.temporaryFiles = temporaryFiles;
        this.memory = memory;
    }

    public void add(ByteSink record) {
        add(record.array(), 0, record.length());
    }

    public void add(byte[] source, int offset, int length) {
        if (tail.length() > 0 && !mayHold(tail.length() + (long) length)) {
            flush();
        }
        if (length > BLOCK_BYTES && !mayHold(tail.length() + (long) length)) {
            writeThrough(source, offset, length);
        } else {
            tail.putVarint(length).put(source, offset, length);
        }
        count++;
    }

    /** Saves copying a large record to the tail, which must be empty. */
    private void writeThrough(byte[] source, int offset, int length) {
        ByteSink prefix = new ByteSink().putVarint(length);
        file().write(fileLength + prefix.length(), source, offset, length);
        file().write(fileLength, prefix.array(), 0, prefix.length());
        extendFile(prefix.length() + (long) length);
    }

    private boolean mayHold(long bytes) {
        // The tail grows by doubling, so its array can be twice as long as its contents.
        return file == null ? bytes <= LARGEST_TAIL && memory.covers(2 * bytes) : bytes <= BLOCK_BYTES;
    }

    public long count() {
        return count;
    }

    public boolean spilled() {
        return file != null;
    }

    /** Reads from the first record. It sees those that are added later, too. */
    public Reader reader() {
        return new Reader(0, Long.MAX_VALUE);
    }

    /** Reads the records between two former values of {@link #end}. */
    Reader reader(long from, long to) {
        return new Reader(from, to);
    }

    /** Where the next record will go. */
    long end() {
        return fileLength + tail.length();
    }

    /** Empties the spool, which can then be used again; its readers too, after a {@link Reader#rewind}. */
    @Override
    public void close() {
        StorageFile written = file;
        file = null;
        fileLength = 0;
        count = 0;
        memory.release();
        tail = tail.array().length > BLOCK_BYTES ? new ByteSink() : tail.clear();
        if (written != null) {
            written.close();
        }
    }

    /** Writes out what is in memory. From then on, no more than a block is kept there. */
    void flush() {
        file().write(fileLength, tail.array(), 0, tail.length());
        extendFile(tail.length());
        // A reader's current record may be a view of the old array, so that is not written over.
        tail = new ByteSink(BLOCK_BYTES + LONGEST_VARINT);
    }

    private StorageFile file() {
        if (file == null) {
            file = temporaryFiles.get();
            memory.release();
        }
        return file;
    }

    private void extendFile(long length) {
        memory.countSpilled(length);
        fileLength += length;
    }

    /** A place in the spool. */
    public final class Reader implements Records {
        private final long from;
        private final long to;
        private long position;
        private byte[] block = EMPTY;
        private long blockStart;
        private int blockLength;
        private byte[] bytes = EMPTY;
        private int offset;
        private int length;

        private Reader(long from, long to) {
            this.from = from;
            this.to = to;
            this.position = from;
        }

        public void rewind() {
            position = from;
            blockLength = 0;
        }

        @Override
        public boolean next() {
            if (position >= to || position >= end()) {
                return false;
            }
            int at;
            if (file != null && position < fileLength) {
                at = load(file, LONGEST_VARINT);
                at = load(file, LONGEST_VARINT + ByteSink.getVarint(block, at));
                bytes = block;
            } else {
                at = (int) (position - fileLength);
                bytes = tail.array();
            }
            length = ByteSink.getVarint(bytes, at);
            offset = at + ByteSink.varintSize(length);
            position += offset - at + length;
            return true;
        }

        /** Sees that the block holds so many bytes from the position, or all that are left, and returns their offset. */
        private int load(StorageFile source, int wanted) {
            long left = fileLength - position;
            if (blockLength == 0 || position + Math.min(wanted, left) > blockStart + blockLength) {
                int size = (int) Math.min(left, Math.max(wanted, BLOCK_BYTES));
                if (block.length < size) {
                    block = new byte[size];
                }
                blockLength = 0;
                source.readFully(position, block, 0, size);
                blockStart = position;
                blockLength = size;
            }
            return (int) (position - blockStart);
        }

        @Override
        public byte[] bytes() {
            return bytes;
        }

        @Override
        public int offset() {
            return offset;
        }

        @Override
        public int length() {
            return length;
        }
    }
}
