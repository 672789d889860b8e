package rowan.exec.hash;

import java.util.Arrays;
import rowan.exec.Operator;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.plan.tree.Combination;
import rowan.value.ByteSink;
import rowan.value.Cell;

/** {@code intersect} and {@code except}: counts the right input's rows, then sets each left row against the counts. */
public final class HashSetOperation implements Operator {
    private static final int FIRST_COUNTS = 8;

    private final boolean isIntersect;
    private final boolean isAll;
    private final KeyedInput left;
    private final KeyedInput right;
    private final Cell[] leftCells;
    private final Cell[] cells;

    private final KeyTable rows = new KeyTable();
    private final Admission admission;
    private long[] counts = new long[FIRST_COUNTS];

    public HashSetOperation(Combination.SetOperation node, Wiring wiring) {
        isIntersect = node.intersect();
        isAll = node.all();
        left = new KeyedInput(node.left(), node.left().columns(), wiring);
        right = new KeyedInput(node.right(), node.right().columns(), wiring);
        leftCells = wiring.cells(node.left().columns());
        cells = wiring.cells(node.columns());
        admission = new Admission(wiring.execution());
    }

    @Override
    public void open() {
        right.open();
        countRight();
        left.open();
    }

    @Override
    public boolean next() {
        while (true) {
            while (left.next()) {
                if (givesLeftRow()) {
                    Rows.assign(cells, leftCells);
                    return true;
                }
            }
            clear();
            right.nextPass();
            if (!left.nextPass()) {
                return false;
            }
            countRight();
        }
    }

    private void countRight() {
        while (right.next()) {
            int entry = rows.find(right.key());
            if (entry != KeyTable.ABSENT) {
                counts[entry]++;
            } else if (!admit(right.key())) {
                right.spill();
            }
        }
    }

    private boolean givesLeftRow() {
        int entry = rows.find(left.key());
        if (entry == KeyTable.ABSENT) {
            // A plain except remembers each row that it gives as if the right input had it, and so gives it once.
            boolean mustWait = (!isIntersect && !isAll) ? !admit(left.key()) : admission.hasRefused();
            if (mustWait) {
                left.spill();
            }
            return !mustWait && !isIntersect;
        }
        if (counts[entry] == 0) {
            return !isIntersect;
        }
        if (isAll) {
            counts[entry]--;
        } else if (isIntersect) {
            counts[entry] = 0;
        }
        return isIntersect;
    }

    private boolean admit(ByteSink key) {
        if (!admission.allows(rows, (long) Long.BYTES * counts.length)) {
            left.startSpilling();
            right.startSpilling();
            return false;
        }
        int entry = rows.addMissed(key);
        if (entry == counts.length) {
            counts = Arrays.copyOf(counts, 2 * entry);
        }
        counts[entry] = 1;
        return true;
    }

    @Override
    public void close() {
        clear();
        left.close();
        right.close();
    }

    private void clear() {
        rows.clear();
        admission.reset();
        if (counts.length > FIRST_COUNTS) {
            counts = new long[FIRST_COUNTS];
        }
    }
}
