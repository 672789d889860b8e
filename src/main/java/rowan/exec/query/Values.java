package rowan.exec.query;

import java.util.List;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.plan.tree.Source;
import rowan.value.Cell;

/** Rows that the statement spells out. */
final class Values implements Operator {
    private final Execution execution;
    private final Cell[] cells;
    private final int rowCount;
    /** Row after row. */
    private final Evaluator[] values;

    private int row;

    Values(Source.Values node, Wiring wiring) {
        execution = wiring.execution();
        cells = wiring.cells(node.columns());
        rowCount = node.rows().size();
        values = new Evaluator[rowCount * cells.length];
        int count = 0;
        for (List<Expr> written : node.rows()) {
            for (Expr value : written) {
                values[count++] = wiring.compile(value);
            }
        }
    }

    @Override
    public void open() {
        row = 0;
    }

    @Override
    public boolean next() {
        if (row == rowCount) {
            return false;
        }
        execution.tick();
        int first = row++ * cells.length;
        for (int i = 0; i < cells.length; i++) {
            cells[i].set(values[first + i].eval());
        }
        return true;
    }

    @Override
    public void close() {}
}
