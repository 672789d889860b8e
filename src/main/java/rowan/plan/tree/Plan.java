package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/**
 * A node that produces rows.
 *
 * <p>Each {@link Column} is produced by exactly one node, and lives in one cell when the plan runs. Expressions name
 * columns by identity and not by position, so a rewrite can move a node without renumbering anything. An expression
 * may also name a column that is fixed while its node runs: a subquery's parameter, or a column of the left side of a
 * {@link Join.NestedLoop} that the node is on the right of.
 */
public sealed interface Plan permits Scan, Source, Stage, Join, Combination {
    /** The columns that nodes above this one may read. */
    List<Column> columns();

    List<Plan> inputs();

    /** This node, with each of its inputs and each of its own expressions replaced. */
    Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression);
}
