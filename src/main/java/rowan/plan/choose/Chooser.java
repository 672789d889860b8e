package rowan.plan.choose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.Estimates;
import rowan.plan.IndexUse;
import rowan.plan.bind.Binder;
import rowan.plan.cost.Costs;
import rowan.plan.cost.Estimator;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;

/** Walks down a plan with each node's {@link Wish}, and back up with the {@link Choice} that was made for it. */
public final class Chooser {
    private static final double SERIES_ROWS = 1000;
    private static final double WORK_TABLE_ROWS = 10;
    private static final double RECURSION_STEPS = 10;

    private final Binder binder;
    final Estimator estimator;
    final Estimates estimates;
    final IndexUse indexUse;

    public Chooser(Binder binder, Estimator estimator, Estimates estimates, IndexUse indexUse) {
        this.binder = binder;
        this.estimator = estimator;
        this.estimates = estimates;
        this.indexUse = indexUse;
    }

    /** With {@code ignoresRepeats}, a row that equals an earlier one may be left out. */
    public Plan choose(Plan plan, boolean ignoresRepeats) {
        estimator.meet(plan);
        return choose(plan, ignoresRepeats ? Wish.distinctValuesOf(plan.columns()) : Wish.NONE)
                .plan();
    }

    Choice choose(Plan plan, Wish wish) {
        Plan unfiltered = plan instanceof Stage.Filter filter ? filter.input() : plan;
        List<Expr> conditions = plan instanceof Stage.Filter filter ? Exprs.conjuncts(filter.condition()) : List.of();
        if (unfiltered instanceof Scan scan) {
            return read(scan, conditions, wish);
        } else if (unfiltered instanceof Join.NestedLoop) {
            return new JoinOrder(this, new JoinGraph(plan)).choose(wish);
        } else if (plan instanceof Stage.Filter) {
            return filtered(choose(unfiltered, new Wish(wish.order(), Wish.NONE.rows())), conditions);
        } else if (plan instanceof Join.Hash join) {
            return fullJoin(join);
        } else if (plan instanceof Stage stage) {
            return stage(stage, wish);
        } else if (plan instanceof Combination combination) {
            return combination(combination);
        }
        double rows = sourceRows((Source) plan);
        return estimated(plan, rows, rows * Costs.OUTPUT_ROW, false);
    }

    Choice read(Scan scan, List<Expr> conditions, Wish wish) {
        return new AccessPaths(scan, conditions, wish, estimator).choose(indexUse, estimates);
    }

    Choice estimated(Plan plan, double rows, double cost, boolean ordered) {
        double atLeastOne = Math.max(1, Math.min(rows, 1e30));
        estimates.put(plan, atLeastOne, 0);
        return new Choice(plan, atLeastOne, cost, ordered);
    }

    Choice filtered(Choice input, List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return input;
        }
        double rows = input.rows()
                * estimator.selectivity(conditions, new HashSet<>(input.plan().columns()));
        return estimated(
                Plans.filter(input.plan(), conditions),
                rows,
                input.cost() + input.rows() * Costs.TEST_ROW,
                input.ordered());
    }

    private Choice stage(Stage stage, Wish wish) {
        if (stage instanceof Stage.Project project) {
            Map<Column, Expr> values = new HashMap<>();
            project.assignments().forEach(each -> values.put(each.column(), each.value()));
            List<SortKey> order = SortKey.map(wish.order(), key -> Exprs.substitute(key, values));
            boolean ignoresRepeats =
                    wish.ignoresRepeats() && values.values().stream().allMatch(Exprs::isCopyable);
            Choice input = choose(project.input(), new Wish(order, wish.rows(), ignoresRepeats));
            return over(project, input, input.rows(), 0, input.ordered());
        } else if (stage instanceof Stage.Limit limit) {
            return limit(limit);
        } else if (stage instanceof Stage.Sort sort) {
            Choice input =
                    choose(sort.input(), new Wish(sort.keys(), wish.hasOrder() ? Wish.NONE.rows() : wish.rows()));
            return input.ordered()
                    ? new Choice(input.plan(), input.rows(), input.cost(), false)
                    : over(sort, input, input.rows(), Costs.sort(input.rows(), wish.rows()), false);
        } else if (stage instanceof Stage.Aggregate aggregate) {
            Choice ends = IndexEnds.choose(aggregate, this, binder);
            List<Expr> keys = Lists.map(aggregate.keys(), Stage.Assignment::value);
            return ends != null ? ends : grouped(stage, keys, wishOf(aggregate.aggregations(), keys));
        } else if (stage instanceof Stage.Distinct distinct) {
            return grouped(stage, distinct.keys(), Wish.distinctValuesOf(distinct.keys()));
        }
        Choice input = choose(stage.input(), Wish.NONE);
        return over(stage, input, input.rows(), input.rows() * Costs.HASH_BUILD_ROW, false);
    }

    private Choice over(Stage stage, Choice input, double rows, double ownCost, boolean ordered) {
        return estimated(Plans.mapInputs(stage, old -> input.plan()), rows, input.cost() + ownCost, ordered);
    }

    private static Wish wishOf(List<Aggregation> aggregations, List<Expr> keys) {
        List<Expr> values = new ArrayList<>(keys);
        for (Aggregation aggregation : aggregations) {
            if (!aggregation.distinct() && !IndexEnds.isMinOrMax(aggregation)) {
                return Wish.NONE;
            }
            values.addAll(aggregation.call().arguments());
            values.add(aggregation.filter());
        }
        return Wish.distinctValuesOf(values);
    }

    private Choice grouped(Stage stage, List<Expr> keys, Wish wish) {
        Choice input = choose(stage.input(), wish);
        return over(stage, input, groups(keys, input.rows()), input.rows() * Costs.HASH_PROBE_ROW, false);
    }

    double groups(List<Expr> keys, double rows) {
        double groups = 1;
        for (Expr key : keys) {
            groups = groups >= rows ? rows : groups * estimator.distinct(key);
        }
        return Math.min(groups, rows);
    }

    private Choice limit(Stage.Limit limit) {
        double count = Math.max(1, estimator.count(limit.slice().count(), Double.POSITIVE_INFINITY));
        double wanted = count + Math.max(0, estimator.count(limit.slice().offset(), 0));
        Plan input = limit.input();
        boolean bounded = Double.isFinite(count)
                && Exprs.isCopyable(limit.slice().count())
                && Exprs.isCopyable(limit.slice().offset());
        Choice chosen = choose(bounded ? keepingTop(input, limit.slice()) : input, new Wish(List.of(), wanted));
        return over(limit, chosen, Math.min(count, chosen.rows()), 0, false);
    }

    /** Tells a sort below a limit how few rows it has to keep. */
    private static Plan keepingTop(Plan plan, Stage.Slice slice) {
        if (plan instanceof Stage.Sort sort) {
            return new Stage.Sort(sort.input(), sort.keys(), slice);
        }
        return plan instanceof Stage.Project ? Plans.mapInputs(plan, input -> keepingTop(input, slice)) : plan;
    }

    private Choice fullJoin(Join.Hash join) {
        Choice left = choose(join.left(), Wish.NONE);
        Choice right = choose(join.right(), Wish.NONE);
        HashJoin hash = new HashJoin(left, right, Exprs.conjuncts(join.condition()));
        double rows = Math.max(left.rows(), right.rows());
        return estimated(hash.plan(Join.Kind.FULL), rows, hash.cost(), false);
    }

    private Choice combination(Combination combination) {
        List<Choice> inputs = new ArrayList<>();
        Plan plan = Plans.mapInputs(combination, input -> {
            Choice choice = choose(input, Wish.NONE);
            inputs.add(choice);
            return choice.plan();
        });
        double rows = 0;
        double cost = 0;
        for (Choice input : inputs) {
            rows += input.rows();
            cost += input.cost() + input.rows() * Costs.OUTPUT_ROW;
        }
        if (combination instanceof Combination.SetOperation) {
            rows = inputs.get(0).rows();
        }
        double repeats = combination instanceof Combination.Recursion ? RECURSION_STEPS : 1;
        return estimated(plan, rows * repeats, cost * repeats, false);
    }

    private double sourceRows(Source source) {
        if (source instanceof Source.Values values) {
            return values.rows().size();
        } else if (source instanceof Source.SharedScan shared) {
            return estimates.rows(shared.query().plan());
        } else if (source instanceof Source.Series series) {
            return seriesRows(estimator.valueOf(series.start()), estimator.valueOf(series.stop()));
        }
        return WORK_TABLE_ROWS;
    }

    private static double seriesRows(@Nullable Object start, @Nullable Object stop) {
        return start instanceof Long from && stop instanceof Long to ? Math.abs((double) to - from) + 1 : SERIES_ROWS;
    }
}
