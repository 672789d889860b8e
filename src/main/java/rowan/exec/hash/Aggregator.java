package rowan.exec.hash;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Operands;
import rowan.exec.Wiring;
import rowan.expr.Accumulator;
import rowan.expr.Evaluator;
import rowan.plan.tree.Aggregation;
import rowan.value.Cell;

/** Computes one aggregate for numbered groups: rows are added in any order, then results are taken in group order. */
class Aggregator {
    final Accumulator accumulator;
    final Operands arguments;
    private final @Nullable Evaluator filter;
    private final Cell result;

    Aggregator(Aggregation aggregation, Wiring wiring) {
        accumulator = aggregation.call().newAccumulator();
        arguments = new Operands(aggregation.call().arguments(), wiring);
        filter = wiring.condition(aggregation.filter());
        result = wiring.cell(aggregation.column());
    }

    static Aggregator[] of(List<Aggregation> aggregations, Wiring wiring) {
        Aggregator[] aggregators = new Aggregator[aggregations.size()];
        for (int i = 0; i < aggregators.length; i++) {
            Aggregation each = aggregations.get(i);
            boolean isPlain = !each.distinct() && !SortingAggregator.mustSort(each);
            aggregators[i] = isPlain ? new Aggregator(each, wiring) : new SortingAggregator(each, wiring);
        }
        return aggregators;
    }

    /** Adds the current input row to a group. */
    final void add(int group) {
        if (filter == null || filter.test()) {
            take(group, arguments.evaluate());
        }
    }

    void take(int group, Cell[] values) {
        accumulator.add(group, values);
    }

    /** Puts a group's result in the aggregate's column. Every group is asked for in turn, from 0. */
    final void give(int group) {
        result.set(finish(group));
    }

    Cell finish(int group) {
        return accumulator.result(group);
    }

    void clear() {
        accumulator.clear();
    }
}
