package rowan.plan.cost;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.TableDef;
import rowan.storage.Pager;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;

/**
 * Values of one column, from rows spread over its table.
 *
 * @param distinct the estimated number of different values in the whole column
 */
record ColumnSample(List<Cell> values, long tableRows, double distinct) {
    private static final int ROWS = 1000;
    private static final int MOST_BYTES = 120;

    static ColumnSample take(Pager pager, TableDef table, int column) {
        Family family = table.type(column).family();
        Cell[] cells = new Cell[table.layout().width()];
        Cell cell = new Cell();
        cells[column] = cell;
        List<Cell> values = new ArrayList<>();
        Tables.sample(pager, table.layout(), ROWS, cells, () -> values.add(shortCopy(cell, family)));
        long rows = Tables.rowCount(pager, table.layout());
        return new ColumnSample(values, rows, estimateDistinct(values, family, rows));
    }

    private static Cell shortCopy(Cell cell, Family family) {
        Cell copy = new Cell().set(cell);
        if (family.isBytes() && !cell.isNull() && cell.length() > MOST_BYTES) {
            int length = MOST_BYTES;
            while (length > 0 && (cell.bytes()[cell.offset() + length] & 0xC0) == 0x80) {
                length--;
            }
            copy.setBytes(cell.bytes(), cell.offset(), length);
        }
        return copy.copy(copy, family);
    }

    /** The estimator of Haas and Stokes: the more values that the sample holds only once, the more it has missed. */
    private static double estimateDistinct(List<Cell> sample, Family family, long rows) {
        List<Cell> sorted = new ArrayList<>(sample);
        sorted.removeIf(Cell::isNull);
        if (sorted.isEmpty()) {
            return 1;
        }
        sorted.sort((a, b) -> Ordering.compare(family, a, b));
        int seen = 0;
        int seenOnce = 0;
        for (int start = 0, end = 0; start < sorted.size(); start = end) {
            while (end < sorted.size() && Ordering.compare(family, sorted.get(start), sorted.get(end)) == 0) {
                end++;
            }
            seen++;
            seenOnce += end - start == 1 ? 1 : 0;
        }
        double size = sorted.size();
        double sampledShare = Math.min(1, (double) sample.size() / rows);
        return size * seen / (size - seenOnce + seenOnce * sampledShare);
    }
}
