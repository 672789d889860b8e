package rowan.exec.query;

import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Wiring;
import rowan.exec.hash.KeyTable;
import rowan.exec.hash.RowList;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.plan.tree.Subplan;
import rowan.sort.MemoryBudget;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A subquery with one value for an answer: that of its only row, or whether it has any. Within a run, it remembers the
 * answers for its recent parameters.
 */
final class ScalarSubquery extends Evaluator {
    /** Few enough for the table to stay in the processor's cache, so that it costs little when nothing repeats. */
    private static final int MOST_ANSWERS = 1 << 15;

    private final Subplan subplan;
    private final Operator query;
    private final Parameters parameters;
    private final Cell[] columns;
    private final Family family;

    private final KeyTable asked = new KeyTable();
    private final RowFormat answer;
    private final RowList answers;
    private final MemoryBudget.Share memory;
    private boolean isSettled;

    ScalarSubquery(Expr.Subquery expr, Subplan subplan, Operator query, Wiring wiring) {
        this.subplan = subplan;
        this.query = query;
        parameters = new Parameters(expr, subplan, wiring);
        columns = wiring.cells(subplan.plan().columns());
        family = expr.type().family();
        answer = new RowFormat(new Cell[] {out}, new Family[] {family});
        answers = new RowList(answer);
        memory = wiring.execution().memory().newShare();
        wiring.execution().atEachEnd(this::forget);
    }

    @Override
    protected Cell compute() {
        if (isSettled) {
            return out;
        }
        parameters.pass();
        if (subplan.isVolatile() || subplan.parameters().isEmpty()) {
            run();
            isSettled = !subplan.isVolatile();
        } else {
            recallOrRun();
        }
        return out;
    }

    private void recallOrRun() {
        if (asked.size() == MOST_ANSWERS || (asked.size() > 1 && !memory.covers(asked.memory() + answers.memory()))) {
            forget();
        }
        ByteSink question = parameters.identity();
        int known = asked.find(question);
        if (known != KeyTable.ABSENT) {
            answers.load(known);
            return;
        }
        run();
        asked.addMissed(question);
        answers.add(answer.write());
    }

    private void run() {
        try {
            query.open();
            boolean hasRow = query.next();
            if (!(subplan.use() instanceof Subplan.Scalar scalar)) {
                out.setBoolean(hasRow);
            } else if (!hasRow) {
                out.setNull();
            } else {
                out.copy(columns[0], family);
                if (query.next()) {
                    throw tooManyRows().at(scalar.token());
                }
            }
        } finally {
            query.close();
        }
    }

    private static RowanException tooManyRows() {
        return new RowanException(SqlState.CARDINALITY_VIOLATION, "a subquery used as a value gave more than one row")
                .withHint("use in, an aggregate or limit 1");
    }

    private void forget() {
        isSettled = false;
        asked.clear();
        answers.clear();
        answer.release();
        parameters.release();
        memory.release();
    }
}
