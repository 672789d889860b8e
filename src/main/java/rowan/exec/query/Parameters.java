package rowan.exec.query;

import rowan.exec.Operands;
import rowan.exec.RowFormat;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.expr.Expr;
import rowan.plan.tree.Subplan;
import rowan.value.ByteSink;

/** The values that a correlated subquery takes from the query around it. */
final class Parameters {
    private final Operands outside;
    private final RowFormat inside;

    Parameters(Expr.Subquery expr, Subplan subplan, Wiring wiring) {
        outside = new Operands(expr.operands().subList(0, subplan.parameters().size()), wiring);
        inside = wiring.format(subplan.parameters());
    }

    /** Evaluates them for the current outer row, into the cells that the subquery reads. */
    void pass() {
        Rows.assign(inside.cells(), outside.evaluate());
    }

    /** The passed values as a row and not a key, since a subquery can tell equal ones such as 1.0 and 1.00 apart. */
    ByteSink identity() {
        return inside.write();
    }

    void release() {
        inside.release();
    }
}
