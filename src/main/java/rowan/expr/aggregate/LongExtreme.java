package rowan.expr.aggregate;

import java.util.Arrays;
import rowan.expr.Accumulator;
import rowan.value.Cell;
import rowan.value.Ordering;

/** The least (direction -1) or greatest (1) of values that fit 64 bits. Of booleans, that is their and or their or. */
final class LongExtreme extends Accumulator {
    private final boolean isDouble;
    private final int direction;

    private long[] best = new long[0];
    private boolean[] present = new boolean[0];

    LongExtreme(boolean isDouble, int direction) {
        super(Long.BYTES + 1);
        this.isDouble = isDouble;
        this.direction = direction;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        Cell value = arguments[0];
        if (!value.isNull()) {
            offer(group, value.getLong());
        }
    }

    private void offer(int group, long bits) {
        int order = isDouble
                ? Ordering.compareDoubles(Double.longBitsToDouble(bits), Double.longBitsToDouble(best[group]))
                : Long.compare(bits, best[group]);
        if (order * direction > 0 || !present[group]) {
            best[group] = bits;
            present[group] = true;
        }
    }

    @Override
    public void merge(int into, int from) {
        if (present[from]) {
            offer(into, best[from]);
        }
    }

    @Override
    public Cell result(int group) {
        return present[group] ? out.setLong(best[group]) : out.setNull();
    }

    @Override
    protected void resize(int length) {
        best = Arrays.copyOf(best, length);
        present = Arrays.copyOf(present, length);
    }

    @Override
    protected void empty(int group) {
        best[group] = 0;
        present[group] = false;
    }
}
