package rowan.expr.aggregate;

import java.util.Arrays;
import rowan.expr.Accumulator;
import rowan.value.Cell;

/** Variance or standard deviation, by Welford's method, which stays accurate when the values are large and close. */
final class Variance extends Accumulator {
    /** 1 for a sample, 0 for a whole population. */
    private final int lostDegrees;

    private final boolean root;

    private long[] counts = new long[0];
    private double[] means = new double[0];
    /** The sum of the squared distances from the mean. */
    private double[] squares = new double[0];

    Variance(int lostDegrees, boolean root) {
        super(3 * Long.BYTES);
        this.lostDegrees = lostDegrees;
        this.root = root;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        if (!arguments[0].isNull()) {
            combine(group, 1, arguments[0].getDouble(), 0);
        }
    }

    @Override
    public void merge(int into, int from) {
        if (counts[from] > 0) {
            combine(into, counts[from], means[from], squares[from]);
        }
    }

    private void combine(int group, long count, double mean, double moreSquares) {
        long before = counts[group];
        counts[group] += count;
        double distance = mean - means[group];
        double shift = distance * count / counts[group];
        means[group] += shift;
        squares[group] += moreSquares + before * distance * shift;
    }

    @Override
    public Cell result(int group) {
        if (counts[group] <= lostDegrees) {
            return out.setNull();
        }
        double variance = squares[group] / (counts[group] - lostDegrees);
        return out.setDouble(root ? Math.sqrt(variance) : variance);
    }

    @Override
    protected void resize(int length) {
        counts = Arrays.copyOf(counts, length);
        means = Arrays.copyOf(means, length);
        squares = Arrays.copyOf(squares, length);
    }

    @Override
    protected void empty(int group) {
        counts[group] = 0;
        means[group] = 0;
        squares[group] = 0;
    }
}
