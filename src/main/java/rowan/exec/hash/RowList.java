package rowan.exec.hash;

import java.util.Arrays;
import rowan.exec.RowFormat;
import rowan.value.ByteSink;

/** Rows in memory, numbered from 0 in the order in which they are added. */
public final class RowList {
    private static final int FIRST_ROWS = 8;
    private static final int KEPT_ROWS = 256;

    private final RowFormat format;
    private final Arena arena = new Arena();
    private long[] addresses = new long[FIRST_ROWS];
    private int size;

    /** @param format the cells that rows are loaded into */
    public RowList(RowFormat format) {
        this.format = format;
    }

    public int add(ByteSink row) {
        if (size == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * size);
        }
        addresses[size] = arena.add(row);
        return size++;
    }

    /** Text and blobs are views that last until {@link #clear}. */
    public void load(int row) {
        arena.moveTo(addresses[row]);
        format.read(arena.bytes(), arena.offset(), arena.length());
    }

    public int size() {
        return size;
    }

    public long memory() {
        return arena.memory() + 2L * Long.BYTES * size;
    }

    public void clear() {
        if (addresses.length > KEPT_ROWS) {
            addresses = new long[FIRST_ROWS];
        }
        size = 0;
        arena.clear();
    }
}
