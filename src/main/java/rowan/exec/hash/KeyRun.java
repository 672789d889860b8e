package rowan.exec.hash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sort.MemoryBudget;
import rowan.sort.Sorter;
import rowan.storage.StorageFile;
import rowan.value.ByteSink;

/**
 * Short keys in sorted order in a temporary file, each as a byte of length and then its own bytes.
 *
 * <p>The first key of each block stays in memory, so a search reads at most one block. As far as the budget allows, a
 * Bloom filter spares that read for most absent keys, and a block that has been read is kept.
 */
final class KeyRun {
    private static final int KEYS_PER_BLOCK = 64;
    private static final int KEYS_PER_FILTER_WORD = 8;
    private static final int WRITE_BYTES = 64 << 10;

    private static final class Block {
        private final byte[] firstKey;
        private final long start;
        private int length;
        private byte @Nullable [] kept;

        Block(byte[] firstKey, long start) {
            this.firstKey = firstKey;
            this.start = start;
        }
    }

    private final StorageFile file;
    private final MemoryBudget.Share memory;
    private final long count;
    private final List<Block> blocks = new ArrayList<>();
    /** Each key sets four bits of one word. With fewer words than it should have, it only lets more keys through. */
    private final long[] filter;

    private long heldBytes;

    /** @param count how many keys it will be given */
    KeyRun(long count, StorageFile file, MemoryBudget.Share memory) {
        this.count = count;
        this.file = file;
        this.memory = memory;
        filter = new long[1 + (int) Math.min(count / KEYS_PER_FILTER_WORD, memory.limit() / 2 / Long.BYTES)];
        hold((long) Long.BYTES * filter.length);
    }

    /** Fills the run with the keys that a sorter gives. */
    void write(Sorter sorted) {
        ByteSink key = new ByteSink();
        ByteSink unwritten = new ByteSink();
        long written = 0;
        for (long number = 0; sorted.next(); number++) {
            key.clear().put(sorted.bytes(), sorted.keyOffset(), sorted.keyLength());
            if (number % KEYS_PER_BLOCK == 0) {
                blocks.add(new Block(key.toArray(), written + unwritten.length()));
            }
            blocks.get(blocks.size() - 1).length += 1 + key.length();
            unwritten.put(key.length()).put(key);
            long hash = KeyTable.hash(key, 0);
            filter[wordOf(hash)] |= bitsOf(hash);
            if (unwritten.length() >= WRITE_BYTES) {
                written = append(unwritten, written);
            }
        }
        memory.countSpilled(append(unwritten, written));
    }

    long count() {
        return count;
    }

    boolean contains(ByteSink key) {
        long hash = KeyTable.hash(key, 0);
        if ((~filter[wordOf(hash)] & bitsOf(hash)) != 0) {
            return false;
        }
        Block block = blockFor(key);
        byte[] bytes = read(block);
        if (block.kept == null && hold(bytes.length)) {
            block.kept = bytes;
        }
        for (int at = 0; at < bytes.length; at += 1 + bytes[at]) {
            if (Arrays.equals(bytes, at + 1, at + 1 + bytes[at], key.array(), 0, key.length())) {
                return true;
            }
        }
        return false;
    }

    void copyTo(Sorter sorter) {
        for (Block block : blocks) {
            byte[] bytes = read(block);
            for (int at = 0; at < bytes.length; at += 1 + bytes[at]) {
                sorter.add(bytes, at + 1, bytes[at], bytes, 0, 0);
            }
        }
    }

    void close() {
        memory.release();
        file.close();
    }

    private Block blockFor(ByteSink key) {
        int low = 0;
        int high = blocks.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            byte[] first = blocks.get(middle).firstKey;
            if (Arrays.compareUnsigned(first, 0, first.length, key.array(), 0, key.length()) <= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return blocks.get(low);
    }

    private byte[] read(Block block) {
        if (block.kept != null) {
            return block.kept;
        }
        byte[] bytes = new byte[block.length];
        file.readFully(block.start, bytes, 0, bytes.length);
        return bytes;
    }

    private long append(ByteSink bytes, long at) {
        file.write(at, bytes.array(), 0, bytes.length());
        long end = at + bytes.length();
        bytes.clear();
        return end;
    }

    private boolean hold(long bytes) {
        boolean isCovered = memory.covers(heldBytes + bytes);
        heldBytes += isCovered ? bytes : 0;
        return isCovered;
    }

    private int wordOf(long hash) {
        return (int) ((hash >>> Integer.SIZE) % filter.length);
    }

    /** A shift uses only the low six bits of its distance. */
    private static long bitsOf(long hash) {
        return 1L << hash | 1L << (hash >>> 6) | 1L << (hash >>> 12) | 1L << (hash >>> 18);
    }
}
