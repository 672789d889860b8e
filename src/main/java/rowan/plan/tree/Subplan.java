package rowan.plan.tree;

import java.util.List;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/**
 * The query of an {@link Expr.Subquery}. The expression's first operands are the values of the parameters, which are
 * all that the plan knows of the query around it; so within a run of the statement, its answer holds while they do.
 * Rewrites may copy an expression, so one subplan can appear in several places, though never inside itself.
 */
public record Subplan(Use use, Plan plan, List<Column> parameters, boolean isVolatile) implements Expr.NestedQuery {
    /** What is asked of the plan's rows. */
    public sealed interface Use {}

    /** The one column of the one row; null if there is no row, and an error at this token if there are more. */
    public record Scalar(int token) implements Use {}

    public record Exists() implements Use {}

    /**
     * Whether the operands after the parameters compare so with any row, under three-valued logic. They match the
     * plan's columns by position and family, and there are several only for equality.
     */
    public record Any(Comparison comparison) implements Use {}

    public Subplan withPlan(Plan other) {
        return new Subplan(use, other, parameters, isVolatile);
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
