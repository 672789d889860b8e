package rowan.plan.choose;

import java.util.List;
import rowan.expr.Expr;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.SortKey;

/**
 * What the node above would like of its input: rows in an order, if that is cheap, and only so many of them.
 *
 * @param ignoresRepeats whether a row that equals an earlier one may be left out
 */
record Wish(List<SortKey> order, double rows, boolean ignoresRepeats) {
    static final Wish NONE = new Wish(List.of(), Double.POSITIVE_INFINITY);

    Wish(List<SortKey> order, double rows) {
        this(order, rows, false);
    }

    /** The wish of a node that keeps the different values of these expressions. */
    static Wish distinctValuesOf(List<? extends Expr> values) {
        return new Wish(NONE.order, NONE.rows, values.stream().allMatch(Exprs::isCopyable));
    }

    boolean hasOrder() {
        return !order.isEmpty();
    }

    boolean isLimited() {
        return Double.isFinite(rows);
    }
}
