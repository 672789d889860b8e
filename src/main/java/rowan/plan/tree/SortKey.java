package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;

/** One term of an {@code order by}. */
public record SortKey(Expr value, boolean descending, boolean nullsFirst) {
    /** Null is the least value, as it is in an index. */
    public static SortKey of(Expr value, boolean descending) {
        return new SortKey(value, descending, !descending);
    }

    public static List<SortKey> map(List<SortKey> keys, UnaryOperator<Expr> onExpression) {
        return Lists.map(keys, key -> new SortKey(onExpression.apply(key.value), key.descending, key.nullsFirst));
    }
}
