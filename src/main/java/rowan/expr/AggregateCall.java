package rowan.expr;

import java.util.List;
import rowan.value.Type;

/** An aggregate function with its arguments, of which {@code count(*)} has none. */
public record AggregateCall(AggregateFunction function, List<Expr> arguments, Type type, Origin origin) {
    public Accumulator newAccumulator() {
        return function.newAccumulator(this);
    }
}
