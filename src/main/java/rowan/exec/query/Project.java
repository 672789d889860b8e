package rowan.exec.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.Stage;
import rowan.table.RowFetcher;
import rowan.value.Cell;

/** Computes new columns. Those that only pass through are in their cells already. */
final class Project implements Operator {
    private final Operator input;
    private final Cell[] cells;
    private final Evaluator[] values;

    private Project(Operator input, List<Stage.Assignment> computed, Wiring wiring) {
        this.input = input;
        cells = new Cell[computed.size()];
        values = new Evaluator[cells.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = wiring.cell(computed.get(i).column());
            values[i] = wiring.compile(computed.get(i).value());
        }
    }

    static Operator of(Stage.Project node, Wiring wiring) {
        List<Stage.Assignment> computed = new ArrayList<>();
        for (Stage.Assignment assignment : node.assignments()) {
            if (!assignment.keeps()) {
                computed.add(assignment);
            }
        }
        Operator input = wiring.compile(node.input());
        return computed.isEmpty() ? input : new Project(input, computed, wiring);
    }

    @Override
    public void open() {
        input.open();
    }

    @Override
    public boolean next() {
        if (!input.next()) {
            return false;
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i].set(values[i].eval());
        }
        return true;
    }

    @Override
    public @Nullable RowFetcher storedRows() {
        return input.storedRows();
    }

    @Override
    public void close() {
        input.close();
    }
}
