package rowan.plan.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.ExprPrinter;
import rowan.expr.Folding;
import rowan.plan.Estimates;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SharedQuery;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;
import rowan.value.RowanException;
import rowan.value.Slots;

/** Turns a plan into the tree that {@code explain} shows. A subquery appears below the node that uses it. */
public final class Explainer {
    private final Estimates estimates;
    private final Slots slots;
    private final Function<Plan, @Nullable Actuals> actuals;
    private final Map<Subplan, Integer> subqueryNumbers = new HashMap<>();
    private final Set<SharedQuery> shown = new HashSet<>();

    private Explainer(Estimates estimates, Slots slots, Function<Plan, @Nullable Actuals> actuals) {
        this.estimates = estimates;
        this.slots = slots;
        this.actuals = actuals;
    }

    public static PlanStep explain(
            Plan root, Estimates estimates, Slots slots, Function<Plan, @Nullable Actuals> actuals) {
        return new Explainer(estimates, slots, actuals).step(root);
    }

    private PlanStep step(Plan plan) {
        if (plan instanceof Stage.Project project
                && project.assignments().stream().allMatch(Stage.Assignment::keeps)) {
            return step(project.input());
        }
        List<Subplan> subqueries = new ArrayList<>();
        Labels.Label label = new Labels(expr -> print(expr, subqueries)).of(plan);
        List<PlanStep> inputs = Lists.map(plan.inputs(), this::step);
        if (plan instanceof Source.SharedScan scan && shown.add(scan.query())) {
            inputs.add(step(scan.query().plan()));
        }
        for (Subplan subquery : subqueries) {
            String detail =
                    subqueryNumbers.get(subquery) + (subquery.parameters().isEmpty() ? "" : ", correlated");
            PlanStep body = step(subquery.plan());
            inputs.add(new PlanStep("Subquery", detail, body.estimatedRows(), 0, null, List.of(body)));
        }
        return new PlanStep(
                label.operator(),
                label.detail(),
                estimates.rows(plan),
                estimates.pages(plan),
                actuals.apply(plan),
                inputs);
    }

    /** Also notes the subqueries that the expression is the first to mention. */
    private String print(Expr expr, List<Subplan> subqueries) {
        return ExprPrinter.print(folded(expr), slots, subquery -> {
            Subplan subplan = (Subplan) subquery.query();
            if (subqueryNumbers.putIfAbsent(subplan, subqueryNumbers.size() + 1) == null) {
                subqueries.add(subplan);
            }
            String name = "subquery " + subqueryNumbers.get(subplan);
            if (subplan.use() instanceof Subplan.Any any) {
                List<Expr> operands = subquery.operands();
                List<Expr> compared = operands.subList(subplan.parameters().size(), operands.size());
                String values = String.join(", ", Lists.map(compared, value -> print(value, subqueries)));
                return "(" + values + " " + any.comparison().symbol() + " any " + name + ")";
            }
            return subplan.use() instanceof Subplan.Exists ? "exists (" + name + ")" : "(" + name + ")";
        });
    }

    /** What is computed once in a run is shown as its value. */
    private Expr folded(Expr expr) {
        if (expr.operands().isEmpty() || !Exprs.isLiteral(expr)) {
            return Exprs.mapOperands(expr, this::folded);
        }
        try {
            return new Expr.Constant(Folding.evaluate(expr, slots));
        } catch (RowanException failsWhenRun) {
            return expr;
        }
    }
}
