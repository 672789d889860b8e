package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/**
 * Combines whole rows of several inputs, whose columns match this node's by position and family (or are of the null
 * type). Nulls count as equal.
 */
public sealed interface Combination extends Plan {
    /** {@code union all}: each input's rows in turn. */
    record Append(List<Column> columns, List<Plan> inputs) implements Combination {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Append(columns, Lists.map(inputs, onInput));
        }
    }

    /** {@code intersect}, or else {@code except}. With {@code all}, repeats are counted. */
    record SetOperation(boolean intersect, boolean all, List<Column> columns, Plan left, Plan right)
            implements Combination {
        @Override
        public List<Plan> inputs() {
            return List.of(left, right);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new SetOperation(intersect, all, columns, onInput.apply(left), onInput.apply(right));
        }
    }

    /**
     * {@code with recursive}: the seed's rows, then the step's, again and again over the {@link Source.WorkTable} of
     * the rows last added, until it adds none. Without {@code all}, a row seen before is not added. Rows stream, so a
     * limit above ends an endless recursion.
     */
    record Recursion(int id, String name, boolean all, List<Column> columns, Plan seed, Plan step)
            implements Combination {
        @Override
        public List<Plan> inputs() {
            return List.of(seed, step);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Recursion(id, name, all, columns, onInput.apply(seed), onInput.apply(step));
        }
    }
}
