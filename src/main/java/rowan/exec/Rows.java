package rowan.exec;

import rowan.value.Cell;

/** What is done to a whole row of cells at once. */
public final class Rows {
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

    public static boolean hasNull(Cell[] row) {
        for (Cell cell : row) {
            if (cell.isNull()) {
                return true;
            }
        }
        return false;
    }
}
