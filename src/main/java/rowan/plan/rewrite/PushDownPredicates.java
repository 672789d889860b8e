package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;

/**
 * Moves each condition as near to the tables as it can go, so that rows are dropped early and each table can be
 * narrowed by its own indexes before it is joined.
 */
final class PushDownPredicates implements Rule {
    @Override
    public Plan apply(Plan plan) {
        return push(plan, new ArrayList<>());
    }

    /** The plan under the conditions. The list is this method's to change. */
    private Plan push(Plan plan, List<Expr> conditions) {
        if (plan instanceof Stage.Filter filter) {
            return push(filter.input(), Lists.concat(Exprs.conjuncts(filter.condition()), conditions));
        }
        List<Expr> movable = take(conditions, condition -> !Exprs.staysInPlace(condition));
        Plan pushed;
        if (plan instanceof Join join) {
            pushed = intoJoin(join, movable);
        } else if (plan instanceof Combination.Append append) {
            pushed = intoEachBranch(append, take(movable, Exprs::isCopyable));
        } else if (plan instanceof Stage stage) {
            List<Expr> below = through(stage, movable);
            pushed = Plans.mapInputs(stage, input -> push(input, below));
        } else {
            pushed = Plans.mapInputs(plan, this::apply);
        }
        return Plans.filter(pushed, Lists.concat(movable, conditions));
    }

    /** Takes the conditions that mean the same below the stage, and gives them in its input's terms. */
    private static List<Expr> through(Stage stage, List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return new ArrayList<>();
        } else if (stage instanceof Stage.Project project) {
            return takeRewritten(conditions, stage, project.assignments());
        } else if (stage instanceof Stage.Aggregate aggregate
                && !aggregate.keys().isEmpty()) {
            return takeRewritten(conditions, stage, aggregate.keys());
        } else if (stage instanceof Stage.Distinct distinct) {
            return takeRewritten(conditions, stage, plainColumns(distinct.keys()));
        } else if (stage instanceof Stage.Window window) {
            return takeRewritten(conditions, stage, plainColumns(window.partition()));
        }
        return take(conditions, condition -> stage instanceof Stage.Sort);
    }

    private static List<Assignment> plainColumns(List<Expr> keys) {
        List<Assignment> columns = new ArrayList<>();
        for (Expr key : keys) {
            if (key instanceof Column column) {
                columns.add(Assignment.keep(column));
            }
        }
        return columns;
    }

    /** Takes the conditions that use, of the stage's columns, only those that have a definition here. */
    private static List<Expr> takeRewritten(List<Expr> conditions, Stage stage, List<Assignment> definitions) {
        Map<Column, Expr> values = new HashMap<>();
        Set<Column> undefined = new HashSet<>(stage.columns());
        Set<Column> computed = new HashSet<>();
        for (Assignment definition : definitions) {
            if (Exprs.isCopyable(definition.value())) {
                values.put(definition.column(), definition.value());
                undefined.remove(definition.column());
            }
            if (!(definition.value() instanceof Column)) {
                computed.add(definition.column());
            }
        }
        List<Expr> taken = take(
                conditions,
                condition -> !Exprs.usesAny(condition, undefined)
                        && (!Exprs.usesAny(condition, computed)
                                || Exprs.isCopyable(Exprs.substitute(condition, values))));
        return Lists.map(taken, condition -> Exprs.substitute(condition, values));
    }

    private Plan intoEachBranch(Combination.Append append, List<Expr> conditions) {
        return Plans.mapInputs(append, branch -> {
            Map<Column, Expr> own = new HashMap<>();
            List<Column> columns = branch.columns();
            for (int i = 0; i < columns.size(); i++) {
                own.put(append.columns().get(i), columns.get(i));
            }
            return push(branch, Lists.map(conditions, condition -> Exprs.substitute(condition, own)));
        });
    }

    /** Takes from {@code above} the conditions that can go into the join or below it. */
    private Plan intoJoin(Join original, List<Expr> above) {
        Join join = OuterJoins.simplified(original, above);
        Plan left = withoutIdleProjection(join.left());
        Plan right = withoutIdleProjection(join.right());
        Set<Column> leftColumns = new HashSet<>(left.columns());
        Set<Column> rightColumns = new HashSet<>(right.columns());
        Predicate<Expr> fitsLeft = term -> !Exprs.usesAny(term, rightColumns) && !Exprs.staysInPlace(term);
        Predicate<Expr> fitsRight = term -> !Exprs.usesAny(term, leftColumns) && !Exprs.staysInPlace(term);

        List<Expr> on = Exprs.conjuncts(join.condition());
        if (join.kind() == Join.Kind.FULL) {
            return Plans.mapInputs(join, this::apply);
        }
        if (join.kind() == Join.Kind.INNER) {
            on.addAll(take(above, condition -> true));
        }
        List<Expr> toLeft = take(above, fitsLeft);
        List<Expr> implied = ImpliedConditions.of(Lists.concat(toLeft, on), leftColumns, rightColumns);
        // A left row that an outer or anti join's own condition rejects is still a row of the result.
        if (join.kind() == Join.Kind.INNER || join.kind() == Join.Kind.SEMI) {
            toLeft.addAll(take(on, fitsLeft));
            toLeft.addAll(take(implied, fitsLeft));
        }
        List<Expr> toRight = Lists.concat(take(on, fitsRight), take(implied, fitsRight));
        return new Join.NestedLoop(join.kind(), push(left, toLeft), push(right, toRight), Exprs.and(on));
    }

    /** A view or subquery that only picks columns hides its tables from the join order for nothing. */
    private static Plan withoutIdleProjection(Plan plan) {
        return plan instanceof Stage.Project project
                        && project.assignments().stream().allMatch(Assignment::keeps)
                ? withoutIdleProjection(project.input())
                : plan;
    }

    /** Removes the conditions that pass the test, and returns them. */
    private static List<Expr> take(List<Expr> conditions, Predicate<Expr> test) {
        List<Expr> taken = new ArrayList<>();
        conditions.removeIf(condition -> test.test(condition) && taken.add(condition));
        return taken;
    }
}
