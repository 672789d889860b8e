package rowan.exec.hash;

import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.plan.tree.Stage;

/** Aggregates with no {@code group by}: the whole input is group 0, even when it is empty. */
public final class TotalAggregate implements Operator {
    private final Operator input;
    private final Aggregator[] aggregators;
    private boolean isGiven;

    public TotalAggregate(Stage.Aggregate node, Wiring wiring) {
        input = wiring.compile(node.input());
        aggregators = Aggregator.of(node.aggregations(), wiring);
    }

    @Override
    public void open() {
        isGiven = false;
        for (Aggregator aggregator : aggregators) {
            aggregator.accumulator.ensureGroups(1);
        }
        input.open();
        while (input.next()) {
            for (Aggregator aggregator : aggregators) {
                aggregator.add(0);
            }
        }
        input.close();
    }

    @Override
    public boolean next() {
        if (isGiven) {
            return false;
        }
        isGiven = true;
        for (Aggregator aggregator : aggregators) {
            aggregator.give(0);
        }
        return true;
    }

    @Override
    public void close() {
        input.close();
        for (Aggregator aggregator : aggregators) {
            aggregator.clear();
        }
    }
}
