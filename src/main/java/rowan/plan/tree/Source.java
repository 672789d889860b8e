package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/** A leaf whose rows come from no table. */
public sealed interface Source extends Plan {
    @Override
    default List<Plan> inputs() {
        return List.of();
    }

    @Override
    default Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
        return this;
    }

    /** Rows written out; there may be none, or 100,000. */
    record Values(List<Column> columns, List<List<Expr>> rows) implements Source {
        /** What a {@code select} with no {@code from} reads. */
        public static Values oneRow() {
            return new Values(List.of(), List.of(List.of()));
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Values(columns, Lists.map(rows, row -> Lists.map(row, onExpression)));
        }
    }

    /**
     * {@code generate_series}: {@code start}, then {@code next} (an expression over the column) until past
     * {@code stop}. Whether it rises or falls shows in its first step; a step that goes nowhere is an error. A null
     * anywhere gives no rows, and overflow past the last value is no error.
     */
    record Series(Column column, Expr start, Expr stop, Expr next) implements Source {
        @Override
        public List<Column> columns() {
            return List.of(column);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Series(column, onExpression.apply(start), onExpression.apply(stop), onExpression.apply(next));
        }
    }

    /** Reads a {@code with} query that is used more than once. The columns match its plan's by position. */
    record SharedScan(SharedQuery query, List<Column> columns) implements Source {}

    /** The rows that the last step of the enclosing {@link Combination.Recursion} with this id added. */
    record WorkTable(int recursion, List<Column> columns) implements Source {}
}
