package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Stage;

/**
 * Drops each column as soon as nothing above needs it, so that scans decode less, sorts and hash tables hold less, and
 * an index that has all the rest can stand in for its table.
 */
public final class PruneColumns implements Rule {
    private final BinaryOperator<Plan> replaced;

    /** {@code replaced} is told of each node and its replacement, and returns the replacement. */
    public PruneColumns(BinaryOperator<Plan> replaced) {
        this.replaced = replaced;
    }

    @Override
    public Plan apply(Plan plan) {
        return exactly(plan, plan.columns());
    }

    /** The plan with these columns and no others. */
    private Plan exactly(Plan plan, List<Column> columns) {
        Plan pruned = prune(plan, new HashSet<>(columns));
        return pruned.columns().equals(columns) ? pruned : Stage.Project.keeping(pruned, columns);
    }

    /** The plan with at least those of its columns that are needed. */
    private Plan prune(Plan original, Set<Column> needed) {
        Plan plan = withoutUnneeded(original, needed);
        Set<Column> below = new HashSet<>(needed);
        for (Expr expr : Plans.expressions(plan)) {
            Exprs.addColumns(expr, below);
        }
        if (plan instanceof Join.NestedLoop join) {
            below.addAll(Plans.freeColumns(join.right()));
        }
        boolean storesRows = plan instanceof Stage.Sort
                || plan instanceof Stage.Window
                || plan instanceof Stage.Distinct
                || plan instanceof Join.Hash;
        Plan pruned = Plans.mapInputs(plan, input -> {
            if (plan instanceof Combination) {
                return apply(input);
            }
            return storesRows ? exactly(input, keep(input.columns(), column -> column, below)) : prune(input, below);
        });
        return replaced.apply(original, pruned);
    }

    private static Plan withoutUnneeded(Plan plan, Set<Column> needed) {
        if (plan instanceof Scan scan) {
            return scan.reading(keep(scan.target().reads(), Scan.Read::column, needed));
        } else if (plan instanceof Stage.Project project) {
            return new Stage.Project(project.input(), keep(project.assignments(), Stage.Assignment::column, needed));
        } else if (plan instanceof Stage.Aggregate groups) {
            return new Stage.Aggregate(
                    groups.input(), groups.keys(), keep(groups.aggregations(), Aggregation::column, needed));
        } else if (plan instanceof Combination.Append append && !needed.containsAll(append.columns())) {
            List<Column> columns = keep(append.columns(), column -> column, needed);
            List<Integer> positions = Lists.map(columns, append.columns()::indexOf);
            return new Combination.Append(
                    columns,
                    Lists.map(
                            append.inputs(),
                            branch -> Stage.Project.keeping(branch, Lists.map(positions, branch.columns()::get))));
        }
        return plan;
    }

    private static <T> List<T> keep(List<T> items, Function<T, Column> columnOf, Set<Column> needed) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (needed.contains(columnOf.apply(item))) {
                kept.add(item);
            }
        }
        return kept;
    }
}
