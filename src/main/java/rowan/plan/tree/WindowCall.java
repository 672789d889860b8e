package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/** A window function, which gives each row a value computed from the rows of its partition. */
public sealed interface WindowCall {
    Column column();

    WindowCall map(UnaryOperator<Expr> onExpression);

    /** The functions that go by a row's place. */
    enum Function {
        ROW_NUMBER,
        RANK,
        DENSE_RANK,
        PERCENT_RANK,
        CUME_DIST,
        /** Takes the number of tiles. */
        NTILE,
        /** Takes the value, the distance and the default, always all three. */
        LAG,
        LEAD,
        FIRST_VALUE,
        LAST_VALUE,
        /** Takes the value and its place in the frame, from 1. */
        NTH_VALUE
    }

    record Positional(Column column, Function function, List<Expr> arguments, Frame frame) implements WindowCall {
        @Override
        public WindowCall map(UnaryOperator<Expr> onExpression) {
            return new Positional(column, function, Lists.map(arguments, onExpression), frame.map(onExpression));
        }
    }

    /** An aggregate over the frame. It has no order of its own, and is not distinct. */
    record Aggregated(Aggregation aggregation, Frame frame) implements WindowCall {
        @Override
        public Column column() {
            return aggregation.column();
        }

        @Override
        public WindowCall map(UnaryOperator<Expr> onExpression) {
            return new Aggregated(aggregation.map(onExpression), frame.map(onExpression));
        }
    }

    enum Unit {
        ROWS,
        RANGE,
        GROUPS
    }

    enum Side {
        UNBOUNDED_PRECEDING,
        PRECEDING,
        CURRENT_ROW,
        FOLLOWING,
        UNBOUNDED_FOLLOWING
    }

    /**
     * One end of a frame. The offset matters only when preceding or following. In rows or groups it is an integer, not
     * negative. In a range it is the sort key's value at that end (the current row's, plus or minus the distance), of
     * the same family as the window's one sort key.
     */
    record Edge(Side side, Expr offset) {}

    record Frame(Unit unit, Edge start, Edge end) {
        Frame map(UnaryOperator<Expr> onExpression) {
            return new Frame(
                    unit,
                    new Edge(start.side, onExpression.apply(start.offset)),
                    new Edge(end.side, onExpression.apply(end.offset)));
        }
    }
}
