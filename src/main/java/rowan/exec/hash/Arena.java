package rowan.exec.hash;

import java.util.Arrays;
import rowan.value.ByteSink;

/**
 * Many small records in a few large arrays, which cost the garbage collector next to nothing. A record is its length as
 * a varint, then its bytes. It never moves, and its address is its chunk's number and its offset there.
 */
final class Arena {
    private static final int FIRST_CHUNK_BYTES = 256;
    private static final int CHUNK_BYTES = 64 << 10;
    private static final int LONGEST_VARINT = 5;

    private final ByteSink first = new ByteSink(FIRST_CHUNK_BYTES);
    private byte[][] chunks = {first.array()};
    private int last;
    private ByteSink filling = first;
    private long memory;

    private byte[] bytes = first.array();
    private int offset;
    private int length;

    /** Returns the address, which is below 2 to the 56th. */
    long add(ByteSink record) {
        int needed = LONGEST_VARINT + record.length();
        if (needed > filling.array().length - filling.length()) {
            addChunk(needed);
        }
        long address = (long) last << Integer.SIZE | filling.length();
        filling.putVarint(record.length()).put(record);
        return address;
    }

    /** Makes {@link #bytes}, {@link #offset} and {@link #length} tell of the record at an address. */
    void moveTo(long address) {
        byte[] chunk = chunks[(int) (address >>> Integer.SIZE)];
        if (bytes != chunk) {
            bytes = chunk;
        }
        length = ByteSink.getVarint(chunk, (int) address);
        offset = (int) address + ByteSink.varintSize(length);
    }

    byte[] bytes() {
        return bytes;
    }

    int offset() {
        return offset;
    }

    int length() {
        return length;
    }

    long memory() {
        return memory;
    }

    void clear() {
        if (last > 0) {
            chunks = new byte[][] {first.array()};
            last = 0;
            memory = 0;
            filling = first;
            bytes = first.array();
        }
        first.clear();
    }

    private void addChunk(int needed) {
        int size = Math.max(needed, (int) Math.min(CHUNK_BYTES, 2L * filling.array().length));
        if (++last == chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * last);
        }
        filling = new ByteSink(size);
        chunks[last] = filling.array();
        memory += size;
    }
}
