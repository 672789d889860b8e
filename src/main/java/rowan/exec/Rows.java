package rowan.exec;

import rowan.value.Cell;

/** What is done to a whole row of cells at once. */
public final class Rows {
    /** Above the size of any page. */
    private static final int LARGE_BYTES = 128 << 10;

    private static final byte[] EMPTY = new byte[0];

    private Rows() {}

    /** Makes each target a view of the source in its position. */
    public static void assign(Cell[] targets, Cell[] sources) {
        for (int i = 0; i < targets.length; i++) {
            targets[i].set(sources[i]);
        }
    }

    public static void setNull(Cell[] row) {
        for (Cell cell : row) {
            cell.setNull();
        }
    }

    /** Keeps a cell that is finished with, in a plan that is cached, from holding on to a large array that it viewed. */
    public static void dropLargeView(Cell cell) {
        if (cell.bytes().length > LARGE_BYTES) {
            cell.setBytes(EMPTY, 0, 0).setNull();
        }
    }

    public static boolean hasNull(Cell[] row) {
        for (Cell cell : row) {
            if (cell.isNull()) {
                return true;
            }
        }
        return false;
    }
}
