package rowan.plan.choose;

import rowan.plan.cost.Costs;
import rowan.plan.tree.Plan;

/** One way to produce some rows, and what producing all of them costs. It is ordered if it meets the {@link Wish}. */
record Choice(Plan plan, double rows, double cost, boolean ordered) {
    /** The cost to a reader with this wish, who sorts if need be and otherwise stops early. */
    double costFor(Wish wish) {
        if (wish.hasOrder() && !ordered) {
            return cost + Costs.sort(rows, wish.rows());
        }
        return cost * Math.min(1, wish.rows() / rows);
    }
}
