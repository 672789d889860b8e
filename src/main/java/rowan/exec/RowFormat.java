package rowan.exec;

import java.util.Arrays;
import rowan.sort.Records;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowEncoding;

/** Turns what some cells hold into bytes that can be kept, and later puts those bytes back into the same cells. */
public final class RowFormat {
    private final Cell[] cells;
    private final Family[] families;
    private final RowEncoding encoding;
    private final Scratch scratch = new Scratch();

    public RowFormat(Cell[] cells, Family[] families) {
        this.cells = cells;
        this.families = families;
        this.encoding = new RowEncoding(families);
    }

    /** These cells, and then the other's. */
    public RowFormat followedBy(RowFormat other) {
        return new RowFormat(concat(cells, other.cells), concat(families, other.families));
    }

    public Cell[] cells() {
        return cells;
    }

    /** The bytes last until the next call. */
    public ByteSink write() {
        ByteSink bytes = scratch.clear();
        encoding.write(bytes, cells);
        return bytes;
    }

    /** Text and blobs become views of the bytes. */
    public void read(byte[] bytes, int offset, int length) {
        encoding.read(bytes, offset, length, cells);
    }

    public void read(Records current) {
        read(current.bytes(), current.offset(), current.length());
    }

    /** Lets go of the room that a large row took. */
    public void release() {
        scratch.release();
    }

    private static <T> T[] concat(T[] first, T[] second) {
        T[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
