package rowan.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.Family;

/** Looks a row of columns up among the rows of a {@link RowList}. */
final class RowMembership extends Evaluator {
    private final Family[] families;
    private final Evaluator[] columns;
    private final Evaluator[] items;
    private final Evaluator filledTable;
    private final Cell[] sought;

    private final Cell[][] rows;
    private final Cell[] @Nullable [] table;
    private final List<Cell[]> rowsWithNull = new ArrayList<>();

    /** @param oncePerRun wraps a node so that it is computed once in a run */
    RowMembership(Family[] families, Evaluator[] columns, Evaluator[] items, UnaryOperator<Evaluator> oncePerRun) {
        this.families = families;
        this.columns = columns;
        this.items = items;
        sought = new Cell[columns.length];
        rows = new Cell[items.length / columns.length][columns.length];
        table = new Cell[4 * Integer.highestOneBit(rows.length)][];
        filledTable = oncePerRun.apply(new Evaluator() {
            @Override
            protected Cell compute() {
                fill();
                return out;
            }
        });
    }

    private void fill() {
        Arrays.fill(table, null);
        rowsWithNull.clear();
        int item = 0;
        for (Cell[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = items[item++].eval();
            }
            if (hasNull(row)) {
                rowsWithNull.add(row);
            } else {
                table[place(row)] = row;
            }
        }
    }

    @Override
    public boolean test() {
        filledTable.eval();
        for (int i = 0; i < sought.length; i++) {
            sought[i] = columns[i].eval();
        }
        return !hasNull(sought) && table[place(sought)] != null;
    }

    /** With no equal row, the answer is null if some row differs only where a null is. */
    @Override
    protected Cell compute() {
        if (test()) {
            return out.setBoolean(true);
        }
        for (Cell[] row : hasNull(sought) ? Arrays.asList(rows) : rowsWithNull) {
            if (!differ(row, sought)) {
                return out.setNull();
            }
        }
        return out.setBoolean(false);
    }

    /** Where the row is, or else the free place where it belongs. */
    private int place(Cell[] row) {
        long hash = 0;
        for (int i = 0; i < row.length; i++) {
            hash = (Long.rotateLeft(hash, 31) ^ Membership.hash(families[i], row[i])) * Membership.GOLDEN_RATIO;
        }
        int mask = table.length - 1;
        int at = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        for (Cell[] other = table[at]; other != null && differ(other, row); other = table[at]) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private boolean differ(Cell[] a, Cell[] b) {
        for (int i = 0; i < a.length; i++) {
            if (!a[i].isNull() && !b[i].isNull() && !Comparer.equal(families[i], a[i], b[i])) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasNull(Cell[] row) {
        for (Cell value : row) {
            if (value.isNull()) {
                return true;
            }
        }
        return false;
    }
}
