package rowan.sort;

import java.util.Arrays;
import rowan.value.ByteSink;

/**
 * The entries that a sort holds in memory, packed into a few large arrays so that the collector has little to trace.
 *
 * <p>An entry is its key's length as a varint, its key, and its payload. Here it follows its own length, as in a
 * {@link Spool}. Sorting moves only each entry's address and a word of its key.
 */
final class Batch implements Records, RadixSort.Keys {
    private static final int CHUNK_BITS = 18;
    private static final int CHUNK_BYTES = 1 << CHUNK_BITS;
    /** An address and a word, and room for a copy of each while sorting. */
    private static final int BYTES_PER_SLOT = 2 * (Integer.BYTES + Long.BYTES);

    private static final int FIRST_SLOTS = 16;
    private static final int KEPT_SLOTS = 1024;
    private static final int READ_AHEAD = 32;

    private final RadixSort radixSort = new RadixSort(this);
    private ByteSink[] chunks = {new ByteSink()};
    private int lastChunk;
    private long closedChunkBytes;
    private int[] addresses = new int[FIRST_SLOTS];
    private long[] words = new long[FIRST_SLOTS];
    private int count;

    private int nextEntry;
    private byte[] bytes = chunks[0].array();
    private int offset;
    private int length;

    @SuppressWarnings("UnusedVariable") // Storing the sum keeps the compiler from dropping the reads behind it.
    private int readAheadSum;

    int count() {
        return count;
    }

    long memory() {
        return closedChunkBytes + chunks[lastChunk].length() + (long) count * BYTES_PER_SLOT;
    }

    void add(byte[] key, int keyOffset, int keyLength, byte[] payload, int payloadOffset, int payloadLength) {
        int size = ByteSink.varintSize(keyLength) + keyLength + payloadLength;
        ByteSink chunk = chunkWithRoom(ByteSink.varintSize(size) + size);
        if (count == addresses.length) {
            addresses = Arrays.copyOf(addresses, count + count / 2);
            words = Arrays.copyOf(words, addresses.length);
        }
        addresses[count] = lastChunk << CHUNK_BITS | chunk.length();
        words[count++] = RadixSort.word(key, keyOffset, keyLength);
        chunk.putVarint(size).putVarint(keyLength).put(key, keyOffset, keyLength);
        chunk.put(payload, payloadOffset, payloadLength);
    }

    /** An entry that is larger than a chunk gets one to itself. */
    private ByteSink chunkWithRoom(int size) {
        ByteSink chunk = chunks[lastChunk];
        if (chunk.length() == 0 && size > CHUNK_BYTES) {
            chunk = new ByteSink(size);
            chunks[lastChunk] = chunk;
        } else if (chunk.length() > 0 && size > CHUNK_BYTES - chunk.length()) {
            closedChunkBytes += chunk.array().length;
            if (++lastChunk == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * lastChunk);
            }
            chunk = new ByteSink(Math.max(size, CHUNK_BYTES));
            chunks[lastChunk] = chunk;
        }
        return chunk;
    }

    /** Puts the entries in order for {@link #next}. Nothing more may be added before {@link #clear}. */
    void sort(Runnable checkCancelled) {
        radixSort.sort(words, addresses, count, checkCancelled);
    }

    @Override
    public long wordAt(int address, int depth) {
        byte[] chunk = chunks[address >>> CHUNK_BITS].array();
        int at = address & (CHUNK_BYTES - 1);
        at += ByteSink.varintSize(ByteSink.getVarint(chunk, at));
        int keyLength = ByteSink.getVarint(chunk, at);
        return RadixSort.word(chunk, at + ByteSink.varintSize(keyLength) + depth, keyLength - depth);
    }

    @Override
    public boolean next() {
        if (nextEntry == count) {
            return false;
        }
        if (lastChunk > 0 && nextEntry % READ_AHEAD == 0) {
            readAhead();
        }
        int address = addresses[nextEntry++];
        int at = address & (CHUNK_BYTES - 1);
        bytes = chunks[address >>> CHUNK_BITS].array();
        length = ByteSink.getVarint(bytes, at);
        offset = at + ByteSink.varintSize(length);
        return true;
    }

    /** Sorted entries are scattered through memory. Touching several at once lets their cache misses overlap. */
    private void readAhead() {
        int sum = 0;
        for (int i = nextEntry; i < Math.min(count, nextEntry + READ_AHEAD); i++) {
            byte[] chunk = chunks[addresses[i] >>> CHUNK_BITS].array();
            int at = addresses[i] & (CHUNK_BYTES - 1);
            sum += chunk[at] + chunk[Math.min(at + 40, chunk.length - 1)];
        }
        readAheadSum = sum;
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

    /** Drops the entries, and keeps the slots for about as many more. */
    void clear() {
        if (lastChunk > 0 || chunks[0].array().length > Spool.BLOCK_BYTES) {
            chunks = new ByteSink[] {new ByteSink()};
        }
        bytes = chunks[0].clear().array();
        lastChunk = 0;
        closedChunkBytes = 0;
        count = 0;
        nextEntry = 0;
    }

    /** Drops the entries and all large arrays. */
    void release() {
        clear();
        if (addresses.length > KEPT_SLOTS) {
            addresses = new int[FIRST_SLOTS];
            words = new long[FIRST_SLOTS];
            radixSort.release();
        }
    }
}
