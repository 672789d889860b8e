package rowan.plan.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Subplan;
import rowan.value.Type;

/** The edge of a subquery. Each value from outside that the subquery names becomes one of its parameters. */
final class Boundary {
    private final Binder binder;
    private final Map<Expr, Column> parameters = new LinkedHashMap<>();

    Boundary(Binder binder) {
        this.binder = binder;
    }

    /** The parameter that stands inside for this value of the outside. */
    Column capture(Expr outside) {
        Column parameter = parameters.get(outside);
        if (parameter == null) {
            parameter = binder.newColumn(outside instanceof Column column ? column.name() : "outer", outside.type());
            parameters.put(outside, parameter);
        }
        return parameter;
    }

    boolean hasAsParameters(Set<Column> columns) {
        return parameters.values().containsAll(columns);
    }

    /** The parameters that the plan uses, each with the outside value that it stands for. */
    Map<Column, Expr> usedBy(Plan plan) {
        Map<Column, Expr> used = new LinkedHashMap<>();
        if (!parameters.isEmpty()) {
            Set<Column> free = Plans.freeColumns(plan);
            parameters.forEach((outside, parameter) -> {
                if (free.contains(parameter)) {
                    used.put(parameter, outside);
                }
            });
        }
        return used;
    }

    /** The expression that runs a plan that was bound inside this boundary. */
    Expr close(Subplan.Use use, Plan plan, List<Expr> compared, Type type) {
        Map<Column, Expr> used = usedBy(plan);
        Subplan subplan = new Subplan(use, plan, new ArrayList<>(used.keySet()), Plans.isVolatile(plan));
        return new Expr.Subquery(subplan, Lists.concat(new ArrayList<>(used.values()), compared), type);
    }
}
