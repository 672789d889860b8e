package rowan.exec.query;

import rowan.exec.Operator;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Plan;
import rowan.value.Cell;

/** {@code union all}. One input is open at a time. */
final class Append implements Operator {
    private final Cell[] cells;
    private final Operator[] inputs;
    private final Cell[][] inputCells;
    private int current;

    Append(Combination.Append node, Wiring wiring) {
        cells = wiring.cells(node.columns());
        inputs = new Operator[node.inputs().size()];
        inputCells = new Cell[inputs.length][];
        for (int i = 0; i < inputs.length; i++) {
            Plan input = node.inputs().get(i);
            inputs[i] = wiring.compile(input);
            inputCells[i] = wiring.cells(input.columns());
        }
    }

    @Override
    public void open() {
        current = 0;
        inputs[0].open();
    }

    @Override
    public boolean next() {
        while (!inputs[current].next()) {
            inputs[current].close();
            if (current + 1 == inputs.length) {
                return false;
            }
            inputs[++current].open();
        }
        Rows.assign(cells, inputCells[current]);
        return true;
    }

    @Override
    public void close() {
        inputs[current].close();
    }
}
