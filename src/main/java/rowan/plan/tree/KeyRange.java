package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;

/**
 * The index entries whose leading columns equal given values, and whose next column lies between two bounds.
 *
 * <p>The expressions are evaluated each time the scan opens, and are of their column's family or of the null type.
 * Low and high speak of values, whichever way the column is indexed. A range with a bound holds no null in that column,
 * and a bound that is null empties it. With no prefix and no bound, it is the whole index.
 */
public record KeyRange(
        List<Point> prefix, @Nullable Bound low, @Nullable Bound high) {
    public static final KeyRange ALL = new KeyRange(List.of(), null, null);

    /** The column equals any of the values, which may repeat. A null value finds nulls only if {@code nullMatches}. */
    public record Point(List<Expr> values, boolean nullMatches) {}

    public record Bound(Expr value, boolean inclusive) {}

    KeyRange map(UnaryOperator<Expr> onExpression) {
        return new KeyRange(
                Lists.map(prefix, point -> new Point(Lists.map(point.values(), onExpression), point.nullMatches())),
                low == null ? null : new Bound(onExpression.apply(low.value()), low.inclusive()),
                high == null ? null : new Bound(onExpression.apply(high.value()), high.inclusive()));
    }
}
