package rowan.exec.query;

import java.util.function.Supplier;
import rowan.exec.Execution;
import rowan.exec.KeyFormat;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.exec.hash.KeySet;
import rowan.plan.tree.Combination;
import rowan.sort.Spool;
import rowan.value.Cell;
import rowan.value.Limits;
import rowan.value.RowanException;

/** {@code with recursive}, as a loop: each round runs the step over the rows that the round before added. */
final class Recursion implements Operator {
    /** The rows of the last round, which the step reads, and those of this one. */
    static final class WorkTable implements Supplier<Spool> {
        private Spool finished;
        private Spool filling;

        WorkTable(Execution execution) {
            finished = execution.newSpool();
            filling = execution.newSpool();
        }

        @Override
        public Spool get() {
            return finished;
        }

        private void finishRound() {
            Spool emptied = finished;
            emptied.close();
            finished = filling;
            filling = emptied;
        }

        private void clear() {
            finished.close();
            filling.close();
        }
    }

    private final String name;
    private final boolean isAll;
    private final Operator seed;
    private final Operator step;
    private final Cell[] seedCells;
    private final Cell[] stepCells;
    private final WorkTable work;
    private final RowFormat row;
    private final KeyFormat key;
    private final KeySet seen;

    private boolean isSeeding;
    /** Counted in rows and not rounds, so that an endless recursion is refused as soon however wide it is. */
    private int steps;

    Recursion(Combination.Recursion node, Operator seed, Operator step, WorkTable work, Wiring wiring) {
        name = node.name();
        isAll = node.all();
        this.seed = seed;
        this.step = step;
        seedCells = wiring.cells(node.seed().columns());
        stepCells = wiring.cells(node.step().columns());
        this.work = work;
        row = wiring.format(node.columns());
        key = new KeyFormat(node.columns(), wiring);
        seen = new KeySet(wiring.execution());
    }

    @Override
    public void open() {
        isSeeding = true;
        steps = 0;
        seed.open();
    }

    @Override
    public boolean next() {
        while (true) {
            Operator source = isSeeding ? seed : step;
            while (source.next()) {
                Rows.assign(row.cells(), isSeeding ? seedCells : stepCells);
                if (isAll || seen.add(key.evaluate())) {
                    addRow();
                    return true;
                }
            }
            source.close();
            isSeeding = false;
            work.finishRound();
            if (work.finished.count() == 0) {
                return false;
            }
            step.open();
        }
    }

    private void addRow() {
        if (!isSeeding && ++steps > Limits.RECURSION_STEPS) {
            throw endless();
        }
        work.filling.add(row.write());
    }

    private RowanException endless() {
        return Limits.exceeded("the number of rows that the recursion of " + name + " adds", Limits.RECURSION_STEPS)
                .withHint("end the recursion with a where clause, or use union in place of union all if it has cycles");
    }

    @Override
    public void close() {
        seed.close();
        step.close();
        key.release();
        row.release();
        seen.clear();
        work.clear();
    }
}
