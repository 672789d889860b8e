package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;

/**
 * The body of a subquery, taken apart into rows that are the same for every outer row, and the conditions that tie
 * them to one.
 *
 * @param arguments the outer value that each parameter stands for
 */
record Correlation(Plan rows, List<Expr> ties, Map<Column, Expr> arguments) {
    /** Null when the outer row is used anywhere but in the body's topmost filter. */
    static @Nullable Correlation of(Expr.Subquery subquery, Plan body) {
        Subplan subplan = (Subplan) subquery.query();
        if (subplan.isVolatile()) {
            return null;
        }
        Map<Column, Expr> arguments = new HashMap<>();
        for (int i = 0; i < subplan.parameters().size(); i++) {
            if (!Exprs.isCopyable(subquery.operands().get(i))) {
                return null;
            }
            arguments.put(subplan.parameters().get(i), subquery.operands().get(i));
        }
        Set<Column> parameters = new HashSet<>(subplan.parameters());
        List<Expr> ties = new ArrayList<>();
        Plan rows = body;
        if (body instanceof Stage.Filter filter) {
            List<Expr> own = new ArrayList<>();
            for (Expr condition : Exprs.conjuncts(filter.condition())) {
                (Exprs.usesAny(condition, parameters) ? ties : own).add(condition);
            }
            rows = Plans.filter(filter.input(), own);
        }
        return Collections.disjoint(Plans.freeColumns(rows), parameters)
                ? new Correlation(rows, ties, arguments)
                : null;
    }

    /** An expression of the subquery, as the outer query would write it. */
    Expr outside(Expr expr) {
        return Exprs.substitute(expr, arguments);
    }
}
