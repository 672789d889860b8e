package rowan.plan.choose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.bind.Binder;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Stage;
import rowan.value.Value;

/** Answers {@code min} and {@code max} of indexed columns from the first row at one end of each index. */
final class IndexEnds {
    private static final int MOST_ENDS = 8;
    private static final Stage.Slice FIRST_ROW =
            new Stage.Slice(new Expr.Constant(Value.ofLong(1)), Expr.Constant.NULL);

    private IndexEnds() {}

    /** Null unless every one of the aggregates can be answered so. */
    static @Nullable Choice choose(Stage.Aggregate aggregate, Chooser chooser, Binder binder) {
        Plan input = aggregate.input();
        Expr condition = input instanceof Stage.Filter filter ? filter.condition() : Expr.Constant.TRUE;
        Plan source = input instanceof Stage.Filter filter ? filter.input() : input;
        if (!(source instanceof Scan scan)
                || !aggregate.keys().isEmpty()
                || aggregate.aggregations().size() > MOST_ENDS
                || !aggregate.aggregations().stream().allMatch(IndexEnds::isMinOrMax)
                || !Exprs.isCopyable(condition)) {
            return null;
        }
        Choice all = null;
        for (Aggregation aggregation : aggregate.aggregations()) {
            Choice end = end(aggregation, scan, condition, chooser, binder);
            if (end == null) {
                return null;
            }
            all = all == null
                    ? end
                    : chooser.estimated(
                            new Join.NestedLoop(Join.Kind.INNER, all.plan(), end.plan(), Expr.Constant.TRUE),
                            1,
                            all.cost() + end.cost(),
                            false);
        }
        return all;
    }

    static boolean isMinOrMax(Aggregation aggregation) {
        String name = aggregation.call().function().name();
        return (name.equals("min") || name.equals("max"))
                && aggregation.call().arguments().get(0) instanceof Column
                && aggregation.order().isEmpty()
                && Exprs.isTrue(aggregation.filter());
    }

    private static @Nullable Choice end(
            Aggregation original, Scan scan, Expr condition, Chooser chooser, Binder binder) {
        // Each end has a scan of its own, and no two nodes may produce one column.
        Map<Column, Column> copies = new HashMap<>();
        Scan copy = scan.reading(Lists.map(scan.target().reads(), read -> {
            Column column = binder.newColumn(read.column().name(), read.column().type());
            copies.put(read.column(), column);
            return new Scan.Read(read.position(), column);
        }));
        chooser.estimator.meet(copy);
        Aggregation aggregation = original.map(expr -> Exprs.substitute(expr, copies));
        Expr value = aggregation.call().arguments().get(0);
        List<Expr> conditions = Exprs.conjuncts(Exprs.substitute(condition, copies));
        conditions.add(new Expr.Not(new Expr.IsNull(value)));
        boolean greatest = aggregation.call().function().name().equals("max");
        Wish wish = new Wish(List.of(SortKey.of(value, greatest)), 1);
        Choice rows = chooser.read(copy, conditions, wish);
        if (!rows.ordered()) {
            return null;
        }
        Plan first = chooser.estimated(new Stage.Limit(rows.plan(), FIRST_ROW), 1, 0, false)
                .plan();
        return chooser.estimated(
                new Stage.Aggregate(first, List.of(), List.of(aggregation)), 1, rows.costFor(wish), false);
    }
}
