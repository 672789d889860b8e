package rowan.exec.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.LiteralReader;
import rowan.plan.tree.Source;
import rowan.value.Cell;

/** Rows that the statement spells out. */
final class Values implements Operator {
    /** The literals of later rows are not compiled. */
    private static final int COMPILED_ROWS = 1000;

    private final Execution execution;
    private final Cell[] cells;
    private final List<List<Expr>> rows;
    /** Row after row; null where the column's reader does the work. */
    private final @Nullable Evaluator[] values;

    private final LiteralReader[] readers;

    private int row;

    Values(Source.Values node, Wiring wiring) {
        execution = wiring.execution();
        cells = wiring.cells(node.columns());
        rows = node.rows();
        values = new Evaluator[rows.size() * cells.length];
        int count = 0;
        for (List<Expr> written : rows) {
            boolean isLate = count >= COMPILED_ROWS * cells.length;
            for (Expr value : written) {
                values[count++] = isLate && LiteralReader.canRead(value) ? null : wiring.compile(value);
            }
        }
        readers = new LiteralReader[rows.size() > COMPILED_ROWS ? cells.length : 0];
        for (int i = 0; i < readers.length; i++) {
            readers[i] = new LiteralReader(execution.slots());
        }
    }

    @Override
    public void open() {
        row = 0;
    }

    @Override
    public boolean next() {
        if (row == rows.size()) {
            return false;
        }
        execution.tick();
        int first = row * cells.length;
        for (int i = 0; i < cells.length; i++) {
            Evaluator value = values[first + i];
            cells[i].set(
                    value != null ? value.eval() : readers[i].read(rows.get(row).get(i)));
        }
        row++;
        return true;
    }

    @Override
    public void close() {}
}
