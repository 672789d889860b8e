package rowan.exec.hash;

import java.util.List;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Wiring;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Stage;

/**
 * {@code group by}. A group is an entry of the hash table. When memory is full the groups in it go on taking their rows,
 * and the rows of other groups wait for a later pass; so no aggregate's state is ever written out.
 */
public final class HashAggregate implements Operator {
    private final KeyedInput input;
    private final Aggregator[] aggregators;
    private final KeyTable groups = new KeyTable();
    private final Admission admission;

    private final RowFormat keyValues;
    /** Each group's key as it first came, since a hash key tells 1.0 from 1.00 no better than {@code =} does. */
    private final RowList firstKeys;

    private final Execution execution;
    private int nextGroup;

    public HashAggregate(Stage.Aggregate node, Wiring wiring) {
        List<Stage.Assignment> keys = node.keys();
        execution = wiring.execution();
        input = new KeyedInput(node.input(), Lists.map(keys, Stage.Assignment::value), wiring);
        aggregators = Aggregator.of(node.aggregations(), wiring);
        admission = new Admission(execution);
        keyValues = new RowFormat(input.keyValues().cells(), input.keyValues().families());
        firstKeys = new RowList(wiring.format(Lists.map(keys, Stage.Assignment::column)));
    }

    @Override
    public void open() {
        input.open();
        readPass();
    }

    @Override
    public boolean next() {
        while (nextGroup == groups.size()) {
            clear();
            if (!input.nextPass()) {
                return false;
            }
            readPass();
        }
        execution.tick();
        firstKeys.load(nextGroup);
        for (Aggregator aggregator : aggregators) {
            aggregator.give(nextGroup);
        }
        nextGroup++;
        return true;
    }

    private void readPass() {
        while (input.next()) {
            int group = groups.find(input.key());
            if (group == KeyTable.ABSENT) {
                if (!hasRoom()) {
                    input.spill();
                    continue;
                }
                group = addGroup();
            }
            for (Aggregator aggregator : aggregators) {
                aggregator.add(group);
            }
        }
    }

    private boolean hasRoom() {
        long bytes = firstKeys.memory();
        for (Aggregator aggregator : aggregators) {
            bytes += aggregator.accumulator.memoryBytes();
        }
        return admission.allows(groups, bytes);
    }

    private int addGroup() {
        int group = groups.addMissed(input.key());
        firstKeys.add(keyValues.write());
        for (Aggregator aggregator : aggregators) {
            aggregator.accumulator.ensureGroups(group + 1);
        }
        return group;
    }

    @Override
    public void close() {
        clear();
        keyValues.release();
        input.close();
    }

    private void clear() {
        nextGroup = 0;
        groups.clear();
        firstKeys.clear();
        admission.reset();
        for (Aggregator aggregator : aggregators) {
            aggregator.clear();
        }
    }
}
