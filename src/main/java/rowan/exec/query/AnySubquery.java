package rowan.exec.query;

import java.util.List;
import rowan.exec.LastKey;
import rowan.exec.Operands;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.expr.Comparison;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.plan.tree.Subplan;
import rowan.value.Cell;

/**
 * {@code value op any (query)}, which {@code in} and {@code all} come down to.
 *
 * <p>The rows are boiled down to a {@link Summary} if they will be asked about again: at once when the query has no
 * parameters, and else when the same ones come twice running. Otherwise they are read only as far as the first match.
 */
final class AnySubquery extends Evaluator {
    private final Operator query;
    private final Parameters parameters;
    private final boolean isVolatile;
    private final boolean isCorrelated;
    private final Operands sought;
    private final Cell[] row;
    private final RowComparison comparison;

    private final Summary summary;
    private final LastKey lastParameters = new LastKey();
    private boolean isSummarized;

    AnySubquery(Expr.Subquery expr, Subplan subplan, Comparison operator, Operator query, Wiring wiring) {
        this.query = query;
        parameters = new Parameters(expr, subplan, wiring);
        isVolatile = subplan.isVolatile();
        isCorrelated = !subplan.parameters().isEmpty();
        List<Expr> operands = expr.operands();
        sought = new Operands(operands.subList(subplan.parameters().size(), operands.size()), wiring);
        row = wiring.cells(subplan.plan().columns());
        comparison = new RowComparison(operator, sought.families());
        summary = operator == Comparison.EQUAL
                ? new Summary.Members(comparison, Wiring.families(subplan.plan().columns()), wiring.execution())
                : new Summary.Extremes(comparison);
        wiring.execution().atEachEnd(this::forget);
    }

    @Override
    protected Cell compute() {
        Cell[] values = sought.evaluate();
        parameters.pass();
        if (isVolatile || (isCorrelated && lastParameters.changesTo(parameters.identity()))) {
            dropSummary();
            return search(values).writeTo(out);
        }
        if (!isSummarized) {
            summarize();
        }
        return summary.compare(values).writeTo(out);
    }

    private Truth search(Cell[] values) {
        try {
            query.open();
            Truth found = Truth.FALSE;
            while (found != Truth.TRUE && query.next()) {
                found = found.or(comparison.compare(values, row));
            }
            return found;
        } finally {
            query.close();
        }
    }

    private void summarize() {
        isSummarized = true;
        try {
            query.open();
            while (query.next()) {
                summary.add(row);
            }
        } finally {
            query.close();
        }
        summary.finish();
    }

    private void dropSummary() {
        if (isSummarized) {
            isSummarized = false;
            summary.clear();
        }
    }

    private void forget() {
        lastParameters.forget();
        parameters.release();
        dropSummary();
    }
}
