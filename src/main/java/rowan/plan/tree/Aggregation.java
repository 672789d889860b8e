package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.AggregateCall;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/** An aggregate over the rows that pass the filter, taken once for each distinct value if so marked, in an order. */
public record Aggregation(Column column, AggregateCall call, boolean distinct, Expr filter, List<SortKey> order) {
    public Aggregation map(UnaryOperator<Expr> onExpression) {
        List<Expr> arguments = Lists.map(call.arguments(), onExpression);
        return new Aggregation(
                column,
                new AggregateCall(call.function(), arguments, call.type(), call.origin()),
                distinct,
                onExpression.apply(filter),
                SortKey.map(order, onExpression));
    }
}
