package rowan.exec.scan;

import java.util.Arrays;
import java.util.Comparator;
import rowan.exec.Operands;
import rowan.exec.Wiring;
import rowan.plan.tree.KeyRange;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;

/** The values that one key column is to equal, each once, in the order in which a scan meets them. */
final class PointList implements Comparator<Cell> {
    private final Operands operands;
    private final boolean nullMatches;
    private final Family family;
    private final boolean isFalling;
    private final Cell[] values;
    private int position;

    PointList(KeyRange.Point point, Family family, boolean isFalling, Wiring wiring) {
        operands = new Operands(point.values(), wiring);
        nullMatches = point.nullMatches();
        this.family = family;
        this.isFalling = isFalling;
        values = operands.cells().clone();
    }

    void evaluate() {
        operands.evaluate();
        if (values.length > 1) {
            Arrays.sort(values, this);
        }
    }

    /** Moves to the first value, if there is one. */
    boolean rewind() {
        position = -1;
        return advance();
    }

    boolean advance() {
        while (++position < values.length) {
            Cell value = values[position];
            boolean isRepeat = position > 0 && compare(values[position - 1], value) == 0;
            if (!isRepeat && (nullMatches || !value.isNull())) {
                return true;
            }
        }
        return false;
    }

    Cell value() {
        return values[position];
    }

    @Override
    public int compare(Cell a, Cell b) {
        int order = a.isNull() || b.isNull() ? Boolean.compare(b.isNull(), a.isNull()) : Ordering.compare(family, a, b);
        return isFalling ? -order : order;
    }
}
