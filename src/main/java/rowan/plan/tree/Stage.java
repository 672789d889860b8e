package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/** A node with one input. */
public sealed interface Stage extends Plan {
    Plan input();

    @Override
    default List<Column> columns() {
        return input().columns();
    }

    @Override
    default List<Plan> inputs() {
        return List.of(input());
    }

    /** Keeps the rows of which the condition is true. */
    record Filter(Plan input, Expr condition) implements Stage {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Filter(onInput.apply(input), onExpression.apply(condition));
        }
    }

    /** A column and the expression that gives its value. */
    record Assignment(Column column, Expr value) {
        public static Assignment keep(Column column) {
            return new Assignment(column, column);
        }

        /** Whether this only lets a column of the input through, at no cost. */
        public boolean keeps() {
            return column.equals(value);
        }

        static List<Assignment> map(List<Assignment> assignments, UnaryOperator<Expr> onExpression) {
            return Lists.map(assignments, each -> new Assignment(each.column, onExpression.apply(each.value)));
        }
    }

    record Project(Plan input, List<Assignment> assignments) implements Stage {
        public static Project keeping(Plan input, List<Column> columns) {
            return new Project(input, Lists.map(columns, Assignment::keep));
        }

        @Override
        public List<Column> columns() {
            return Lists.map(assignments, Assignment::column);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Project(onInput.apply(input), Assignment.map(assignments, onExpression));
        }
    }

    /**
     * One row for each distinct value of the keys, in no set order. With no keys there is always exactly one row. The
     * keys' columns are new ones, never the input's.
     */
    record Aggregate(Plan input, List<Assignment> keys, List<Aggregation> aggregations) implements Stage {
        @Override
        public List<Column> columns() {
            return Lists.concat(Lists.map(keys, Assignment::column), Lists.map(aggregations, Aggregation::column));
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Aggregate(
                    onInput.apply(input),
                    Assignment.map(keys, onExpression),
                    Lists.map(aggregations, each -> each.map(onExpression)));
        }
    }

    /**
     * The first row for each distinct value of the keys. When {@code adjacent}, equal keys arrive together and the
     * order is kept; otherwise the order is not set.
     */
    record Distinct(Plan input, List<Expr> keys, boolean adjacent) implements Stage {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Distinct(onInput.apply(input), Lists.map(keys, onExpression), adjacent);
        }
    }

    /** A stable sort. With {@code top}, the {@link Limit} above reads no more rows than that says. */
    record Sort(Plan input, List<SortKey> keys, @Nullable Slice top) implements Stage {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Sort(
                    onInput.apply(input), SortKey.map(keys, onExpression), top == null ? null : top.map(onExpression));
        }
    }

    /** Two integers, evaluated on opening. A null count is no limit, a null offset is 0, and a negative one an error. */
    record Slice(Expr count, Expr offset) {
        Slice map(UnaryOperator<Expr> onExpression) {
            return new Slice(onExpression.apply(count), onExpression.apply(offset));
        }
    }

    record Limit(Plan input, Slice slice) implements Stage {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Limit(onInput.apply(input), slice.map(onExpression));
        }
    }

    /** Adds a column for each call. The input arrives sorted by the partition's values and then by the order. */
    record Window(Plan input, List<Expr> partition, List<SortKey> order, List<WindowCall> calls) implements Stage {
        @Override
        public List<Column> columns() {
            return Lists.concat(input.columns(), Lists.map(calls, WindowCall::column));
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Window(
                    onInput.apply(input),
                    Lists.map(partition, onExpression),
                    SortKey.map(order, onExpression),
                    Lists.map(calls, call -> call.map(onExpression)));
        }
    }
}
