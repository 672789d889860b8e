package rowan.exec.query;

import org.jspecify.annotations.Nullable;
import rowan.exec.KeyFormat;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Wiring;
import rowan.plan.tree.Stage;
import rowan.sort.Sorter;
import rowan.value.ByteSink;

/** Turns each row into a key and a payload for the {@link Sorter}, which knows only bytes. */
final class Sort implements Operator {
    private final Operator input;
    private final KeyFormat key;
    private final RowFormat row;
    private final @Nullable Slice top;
    private final Sorter sorter;

    Sort(Stage.Sort node, Wiring wiring) {
        input = wiring.compile(node.input());
        key = KeyFormat.ordered(node.keys(), wiring);
        row = wiring.format(node.columns());
        top = node.top() == null ? null : new Slice(node.top(), wiring);
        sorter = wiring.execution().newSorter();
    }

    @Override
    public void open() {
        if (top != null) {
            sorter.keepFirst(top.end());
        }
        input.open();
        while (input.next()) {
            ByteSink bytes = key.evaluate();
            if (sorter.wants(bytes)) {
                sorter.add(bytes, row.write());
            }
        }
        input.close();
        key.release();
        row.release();
        sorter.sort();
    }

    @Override
    public boolean next() {
        if (!sorter.next()) {
            return false;
        }
        row.read(sorter);
        return true;
    }

    @Override
    public void close() {
        input.close();
        key.release();
        row.release();
        sorter.close();
    }
}
