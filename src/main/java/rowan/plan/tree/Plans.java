package rowan.plan.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/** The questions that the planner asks of a whole plan, and the ways it makes one from another. */
public final class Plans {
    private Plans() {}

    /** The node's own expressions, not its inputs'. */
    public static List<Expr> expressions(Plan node) {
        List<Expr> expressions = new ArrayList<>();
        node.map(UnaryOperator.identity(), expr -> {
            expressions.add(expr);
            return expr;
        });
        return expressions;
    }

    public static Plan mapInputs(Plan node, UnaryOperator<Plan> function) {
        return node.inputs().isEmpty() ? node : node.map(function, UnaryOperator.identity());
    }

    /** The plan with every expression of every node replaced. */
    public static Plan mapExpressions(Plan plan, UnaryOperator<Expr> function) {
        return plan.map(input -> mapExpressions(input, function), function);
    }

    /** The expression with the plan of each subquery in it replaced. */
    public static Expr mapSubplans(Expr expr, Function<Subplan, Plan> function) {
        Expr mapped = Exprs.mapOperands(expr, operand -> mapSubplans(operand, function));
        if (mapped instanceof Expr.Subquery subquery) {
            Subplan subplan = (Subplan) subquery.query();
            return new Expr.Subquery(subplan.withPlan(function.apply(subplan)), subquery.operands(), subquery.type());
        }
        return mapped;
    }

    /** Replaces columns that the plan takes from outside. */
    public static Plan substitute(Plan plan, Map<Column, ? extends Expr> replacements) {
        return replacements.isEmpty() ? plan : mapExpressions(plan, expr -> Exprs.substitute(expr, replacements));
    }

    /** The columns that the plan uses and does not produce. */
    public static Set<Column> freeColumns(Plan plan) {
        Set<Column> used = new HashSet<>();
        Set<Column> produced = new HashSet<>();
        collectColumns(plan, used, produced);
        used.removeAll(produced);
        return used;
    }

    private static void collectColumns(Plan plan, Set<Column> used, Set<Column> produced) {
        if (!(plan instanceof Join)) {
            produced.addAll(plan.columns());
        }
        for (Expr expr : expressions(plan)) {
            Exprs.addColumns(expr, used);
        }
        for (Plan input : plan.inputs()) {
            collectColumns(input, used, produced);
        }
    }

    public static boolean isVolatile(Plan plan) {
        for (Expr expr : expressions(plan)) {
            if (Exprs.isVolatile(expr)) {
                return true;
            }
        }
        for (Plan input : plan.inputs()) {
            if (isVolatile(input)) {
                return true;
            }
        }
        return false;
    }

    /** The plan under these conditions, which come after any that it already has. */
    public static Plan filter(Plan plan, List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return plan;
        }
        if (plan instanceof Stage.Filter inner) {
            return new Stage.Filter(
                    inner.input(), Exprs.and(Lists.concat(Exprs.conjuncts(inner.condition()), conditions)));
        }
        return new Stage.Filter(plan, Exprs.and(conditions));
    }
}
