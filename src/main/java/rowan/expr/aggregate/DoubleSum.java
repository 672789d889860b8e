package rowan.expr.aggregate;

import java.util.Arrays;
import rowan.expr.Accumulator;
import rowan.expr.function.Arithmetic;
import rowan.value.Cell;

/** The sum, average or total of doubles. */
final class DoubleSum extends Accumulator {
    private final boolean average;
    private final boolean zeroIfEmpty;
    private final int token;

    private double[] sums = new double[0];
    private long[] counts = new long[0];

    DoubleSum(boolean average, boolean zeroIfEmpty, int token) {
        super(Double.BYTES + Long.BYTES);
        this.average = average;
        this.zeroIfEmpty = zeroIfEmpty;
        this.token = token;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        Cell value = arguments[0];
        if (!value.isNull()) {
            add(group, value.getDouble(), 1);
        }
    }

    private void add(int group, double value, long count) {
        double sum = sums[group] + value;
        if (!Double.isFinite(sum) && Double.isFinite(value) && Double.isFinite(sums[group])) {
            throw Arithmetic.overflow("the sum", "double").at(token);
        }
        sums[group] = sum;
        counts[group] += count;
    }

    @Override
    public void merge(int into, int from) {
        add(into, sums[from], counts[from]);
    }

    @Override
    public Cell result(int group) {
        if (counts[group] == 0 && !zeroIfEmpty) {
            return out.setNull();
        }
        return out.setDouble(average ? sums[group] / counts[group] : sums[group]);
    }

    @Override
    protected void resize(int length) {
        sums = Arrays.copyOf(sums, length);
        counts = Arrays.copyOf(counts, length);
    }

    @Override
    protected void empty(int group) {
        sums[group] = 0;
        counts[group] = 0;
    }
}
