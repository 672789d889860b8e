package rowan.exec.window;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.sort.MemoryBudget;
import rowan.storage.StorageFile;
import rowan.value.ByteSink;

/**
 * Records that are appended, then read by number in any order. They lie in blocks, each record as a varint length and
 * its bytes. The blocks that memory has no room for go to a temporary file, and the latest of those to be read are
 * cached. No array is written over before {@link #clear}, so a view of a record lasts until then.
 */
final class Blocks {
    private static final int BLOCK_BYTES = 32 << 10;
    private static final int CACHE_BYTES = 1 << 20;
    private static final byte[] NOT_LOADED = new byte[0];
    private static final int[] NO_STARTS = new int[0];

    private static final class Block {
        private long first;
        private int count;
        private int length;
        private long fileOffset;
        private byte[] bytes = NOT_LOADED;
        private int[] starts = NO_STARTS;

        /** Takes the bytes, and finds where each record starts in them. */
        void load(byte[] contents) {
            bytes = contents;
            if (starts.length < count) {
                starts = new int[count];
            }
            int at = 0;
            for (int i = 0; i < count; i++) {
                starts[i] = at;
                int size = ByteSink.getVarint(contents, at);
                at += ByteSink.varintSize(size) + size;
            }
        }

        void unload() {
            bytes = NOT_LOADED;
            starts = NO_STARTS;
        }
    }

    private final Execution execution;
    private final MemoryBudget.Share memory;
    private final List<Block> full = new ArrayList<>();
    private Block last = new Block();
    private ByteSink filling = new ByteSink();
    private long heldBytes;

    private @Nullable StorageFile file;
    private long fileLength;
    private final Deque<Block> cached = new ArrayDeque<>();
    private long cachedBytes;

    private Block current = last;
    private int offset;
    private int length;

    Blocks(Execution execution) {
        this.execution = execution;
        this.memory = execution.memory().newShare();
    }

    void add(ByteSink record) {
        if (filling.length() >= BLOCK_BYTES) {
            startBlock();
        }
        filling.putVarint(record.length()).put(record);
        last.count++;
    }

    /** Ends the adding. */
    void finish() {
        last.load(filling.array());
        current = last;
    }

    long count() {
        return last.first + last.count;
    }

    /** Makes {@link #bytes}, {@link #offset} and {@link #length} tell of a record. */
    void moveTo(long number) {
        if (number < current.first || number >= current.first + current.count) {
            current = blockOf(number);
        }
        int start = current.starts[(int) (number - current.first)];
        length = ByteSink.getVarint(current.bytes, start);
        offset = start + ByteSink.varintSize(length);
    }

    byte[] bytes() {
        return current.bytes;
    }

    int offset() {
        return offset;
    }

    int length() {
        return length;
    }

    void clear() {
        full.clear();
        cached.clear();
        last.first = 0;
        last.count = 0;
        last.bytes = NOT_LOADED;
        current = last;
        filling = filling.array().length > BLOCK_BYTES ? new ByteSink() : filling.clear();
        heldBytes = 0;
        cachedBytes = 0;
        fileLength = 0;
        memory.release();
        StorageFile written = file;
        if (written != null) {
            file = null;
            written.close();
        }
    }

    private void startBlock() {
        Block block = last;
        block.length = filling.length();
        long size = block.length + (long) Integer.BYTES * block.count;
        if (memory.covers(heldBytes + size)) {
            heldBytes += size;
            block.load(filling.toArray());
        } else {
            block.fileOffset = fileLength;
            file().write(fileLength, filling.array(), 0, block.length);
            fileLength += block.length;
            memory.countSpilled(block.length);
        }
        full.add(block);
        filling.clear();
        last = new Block();
        last.first = block.first + block.count;
    }

    private Block blockOf(long number) {
        if (number >= last.first) {
            return last;
        }
        int low = 0;
        int high = full.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (full.get(middle).first <= number) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Block block = full.get(low);
        if (block.bytes.length == 0) {
            readBack(block);
        }
        return block;
    }

    private void readBack(Block block) {
        while (cachedBytes > CACHE_BYTES) {
            Block oldest = cached.remove();
            cachedBytes -= oldest.length;
            oldest.unload();
        }
        byte[] contents = new byte[block.length];
        file().readFully(block.fileOffset, contents, 0, block.length);
        block.load(contents);
        cached.add(block);
        cachedBytes += block.length;
    }

    private StorageFile file() {
        if (file == null) {
            file = execution.temporaryFiles().get();
        }
        return file;
    }
}
