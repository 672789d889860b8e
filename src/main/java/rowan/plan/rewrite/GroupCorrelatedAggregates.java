package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.plan.IndexUse;
import rowan.plan.bind.Binder;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;
import rowan.plan.tree.Subplan;
import rowan.value.Value;

/**
 * Turns {@code (select max(x) from u where u.k = t.k)} into a left join with {@code u} grouped by {@code k}, when no
 * index begins with {@code k}: otherwise every outer row would scan all of {@code u}.
 */
final class GroupCorrelatedAggregates implements Rule {
    private final Binder binder;
    private final IndexUse indexUse;

    GroupCorrelatedAggregates(Binder binder, IndexUse indexUse) {
        this.binder = binder;
        this.indexUse = indexUse;
    }

    /** Rows to join with, and how. */
    private record Groups(Plan plan, Expr condition) {}

    @Override
    public Plan apply(Plan node) {
        Plan plan = Plans.mapInputs(node, this::apply);
        if (!(plan instanceof Stage.Filter || plan instanceof Stage.Project)) {
            return plan;
        }
        List<Groups> found = new ArrayList<>();
        Plan replaced = plan.map(input -> input, expr -> replace(expr, found));
        if (found.isEmpty() || isInOrder(((Stage) plan).input())) {
            return plan;
        }
        Plan joined = Plans.mapInputs(replaced, input -> joinAll(input, found));
        return plan instanceof Stage.Filter ? Stage.Project.keeping(joined, plan.columns()) : joined;
    }

    /** Whether the rows come in an order that the user asked for, which a join need not keep. */
    private static boolean isInOrder(Plan plan) {
        return plan instanceof Stage.Sort || (plan instanceof Stage stage && isInOrder(stage.input()));
    }

    private static Plan joinAll(Plan input, List<Groups> found) {
        Plan plan = input;
        for (Groups groups : found) {
            plan = new Join.NestedLoop(Join.Kind.LEFT, plan, groups.plan, groups.condition);
        }
        return plan;
    }

    private Expr replace(Expr expr, List<Groups> found) {
        Expr value = expr instanceof Expr.Subquery subquery && found.size() < SubqueriesToJoins.MOST_JOINS
                ? fromGroups(subquery, found)
                : null;
        return value != null ? value : Exprs.mapOperands(expr, operand -> replace(operand, found));
    }

    private @Nullable Expr fromGroups(Expr.Subquery subquery, List<Groups> found) {
        Subplan subplan = (Subplan) subquery.query();
        if (!(subplan.use() instanceof Subplan.Scalar
                && subplan.plan() instanceof Stage.Project project
                && project.input() instanceof Stage.Aggregate aggregate
                && aggregate.keys().isEmpty()
                && isSafeForEveryGroup(aggregate, subplan))) {
            return null;
        }
        Correlation correlation = Correlation.of(subquery, aggregate.input());
        if (correlation == null || correlation.ties().isEmpty()) {
            return null;
        }
        Set<Column> parameters = correlation.arguments().keySet();
        List<Assignment> keys = new ArrayList<>();
        List<Expr> matches = new ArrayList<>();
        for (Expr tie : correlation.ties()) {
            if (!(tie instanceof Expr.Compare equality) || equality.comparison() != Comparison.EQUAL) {
                return null;
            }
            boolean innerIsLeft = !Exprs.usesAny(equality.left(), parameters);
            Expr outer = innerIsLeft ? equality.right() : equality.left();
            if (!((innerIsLeft ? equality.left() : equality.right()) instanceof Column inner)
                    || parameters.contains(inner)
                    || !parameters.containsAll(Exprs.columns(outer))
                    || (indexUse != IndexUse.NEVER && leadsAnIndex(inner, correlation.rows()))) {
                return null;
            }
            Column key = binder.newColumn(inner.name(), inner.type());
            keys.add(new Assignment(key, inner));
            matches.add(new Expr.Compare(Comparison.EQUAL, correlation.outside(outer), key));
        }
        Plan groups = new Stage.Aggregate(correlation.rows(), keys, aggregate.aggregations());
        found.add(new Groups(new SubqueriesToJoins().apply(groups), Exprs.and(matches)));
        Expr result = correlation.outside(project.assignments().get(0).value());
        return Exprs.substitute(result, countsOfNothing(aggregate));
    }

    /** Every group is computed, asked for or not, so nothing that could fail on some row may be. */
    private static boolean isSafeForEveryGroup(Stage.Aggregate aggregate, Subplan subplan) {
        Set<Column> used = new HashSet<>();
        for (Expr expr : Plans.expressions(aggregate)) {
            if (Exprs.any(expr, GroupCorrelatedAggregates::mayFail)) {
                return false;
            }
            Exprs.addColumns(expr, used);
        }
        return Collections.disjoint(used, subplan.parameters());
    }

    private static boolean mayFail(Expr expr) {
        return expr instanceof Expr.Subquery
                || (expr instanceof Expr.Cast cast && cast.conversion() != Expr.Conversion.IMPLICIT)
                || (expr instanceof Expr.Call call
                        && !List.of("+", "-", "*").contains(call.function().name()));
    }

    /** With no group to join, every aggregate is null, which is right for all but {@code count}. */
    private Map<Column, Expr> countsOfNothing(Stage.Aggregate aggregate) {
        Map<Column, Expr> counts = new HashMap<>();
        for (Aggregation aggregation : aggregate.aggregations()) {
            if (aggregation.call().function().name().equals("count")) {
                List<Expr> orZero = List.of(aggregation.column(), new Expr.Constant(Value.ofLong(0)));
                counts.put(aggregation.column(), binder.typing().call("coalesce", orZero, Origin.NOWHERE));
            }
        }
        return counts;
    }

    private static boolean leadsAnIndex(Column column, Plan plan) {
        if (plan instanceof Scan scan) {
            for (IndexDef index : scan.target().table().indexes()) {
                if (scan.target()
                        .reads()
                        .contains(new Scan.Read(index.columns().get(0).column(), column))) {
                    return true;
                }
            }
        }
        return Lists.map(plan.inputs(), input -> leadsAnIndex(column, input)).contains(true);
    }
}
