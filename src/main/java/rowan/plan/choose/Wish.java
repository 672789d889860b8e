package rowan.plan.choose;

import java.util.List;
import rowan.plan.tree.SortKey;

/** What the node above would like of its input: rows in an order, if that is cheap, and only so many of them. */
record Wish(List<SortKey> order, double rows) {
    static final Wish NONE = new Wish(List.of(), Double.POSITIVE_INFINITY);

    boolean hasOrder() {
        return !order.isEmpty();
    }

    boolean isLimited() {
        return Double.isFinite(rows);
    }
}
