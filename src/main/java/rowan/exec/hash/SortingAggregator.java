package rowan.exec.hash;

import rowan.exec.KeyFormat;
import rowan.exec.LastKey;
import rowan.exec.RowFormat;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.expr.function.Utf8;
import rowan.plan.tree.Aggregation;
import rowan.sort.Sorter;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.KeyEncoding;

/**
 * An aggregate that puts its values aside, sorted by group, until that group's result is asked for. This gives them an
 * order, brings equal ones together, and keeps no more than one growing state in memory.
 *
 * <p>An aggregate that is only {@code distinct} knows repeats by a hash table, and sorts just what that has no room for.
 */
final class SortingAggregator extends Aggregator {
    private final boolean isDistinct;
    private final boolean mustSort;
    private final boolean keepsAllText;
    private final KeyFormat order;
    private final KeyTable seen = new KeyTable();
    private final Admission admission;
    private final Sorter sorter;

    private final Cell entryGroup = new Cell();
    private final Cell[] entryValues;
    private final RowFormat entry;
    private final LastKey lastKey = new LastKey();
    private boolean hasEntry;

    /** The latest run of values that are all of one group. */
    private int groupOfRun;

    private long bytesInRun;

    SortingAggregator(Aggregation aggregation, Wiring wiring) {
        super(aggregation, wiring);
        isDistinct = aggregation.distinct();
        mustSort = mustSort(aggregation);
        keepsAllText = aggregation.call().function().grows() && !isDistinct;
        order = KeyFormat.ordered(aggregation.order(), wiring);
        admission = new Admission(wiring.execution());
        sorter = wiring.execution().newSorter();
        entryValues = Cell.array(arguments.cells().length);
        entry = new RowFormat(new Cell[] {entryGroup}, new Family[] {Family.INTEGER})
                .followedBy(new RowFormat(entryValues, arguments.families()));
    }

    static boolean mustSort(Aggregation aggregation) {
        return !aggregation.order().isEmpty() || aggregation.call().function().grows();
    }

    @Override
    void take(int group, Cell[] values) {
        if (keepsAllText && !values[0].isNull()) {
            // A result that is sure to be too large is refused before all the input has gone to disk.
            bytesInRun = (group == groupOfRun ? bytesInRun : 0) + values[0].length();
            groupOfRun = group;
            Utf8.checkSize(bytesInRun);
        }
        ByteSink key = keyOf(group, values);
        if (!mustSort) {
            if (seen.find(key) != KeyTable.ABSENT) {
                return;
            }
            if (admission.allows(seen, 0)) {
                seen.addMissed(key);
                accumulator.add(group, values);
                return;
            }
        }
        Rows.assign(entryValues, values);
        sorter.add(key, entry.write());
    }

    private ByteSink keyOf(int group, Cell[] values) {
        ByteSink key = order.key().clear();
        KeyEncoding.write(key, Family.INTEGER, entryGroup.setLong(group));
        order.operands().evaluate();
        order.appendTo(key);
        if (isDistinct) {
            for (int i = 0; i < values.length; i++) {
                KeyEncoding.write(key, arguments.families()[i], values[i]);
            }
        }
        return key;
    }

    @Override
    Cell finish(int group) {
        if (group == 0) {
            forgetSeen();
            sorter.sort();
            readEntry();
        }
        int state = mustSort ? 0 : group;
        if (mustSort) {
            accumulator.reset(state);
        }
        while (hasEntry && entryGroup.getLong() == group) {
            if (!isDistinct || lastKey.changesTo(sorter.bytes(), sorter.keyOffset(), sorter.keyLength())) {
                accumulator.add(state, entryValues);
            }
            readEntry();
        }
        return accumulator.result(state);
    }

    private void readEntry() {
        hasEntry = sorter.next();
        if (hasEntry) {
            entry.read(sorter);
        }
    }

    @Override
    void clear() {
        super.clear();
        forgetSeen();
        bytesInRun = 0;
        lastKey.forget();
        order.release();
        entry.release();
        sorter.close();
    }

    private void forgetSeen() {
        seen.clear();
        admission.reset();
    }
}
