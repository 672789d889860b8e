package rowan.plan.rewrite;

import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Source;

/** Puts a {@code with} query that is read once in its reader's place, so that its rows stream and conditions reach it. */
final class InlineCommonTables implements Rule {
    @Override
    public Plan apply(Plan plan) {
        // Only a sole reader has the very columns of the query's plan.
        if (plan instanceof Source.SharedScan scan
                && scan.columns().equals(scan.query().plan().columns())) {
            return apply(scan.query().plan());
        }
        return plan.map(this::apply, expr -> Plans.mapSubplans(expr, subplan -> apply(subplan.plan())));
    }
}
