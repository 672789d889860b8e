package rowan.expr.aggregate;

import java.util.Arrays;
import rowan.expr.Accumulator;
import rowan.expr.function.Arithmetic;
import rowan.value.Cell;

/** The sum or average of integers. Only the final sum must fit 64 bits, so the order of rows cannot cause an error. */
final class IntegerSum extends Accumulator {
    private final boolean average;
    private final int token;

    private long[] sums = new long[0];
    private long[] counts = new long[0];
    /** The true sum is {@code sum + carry * 2^64}. */
    private long[] carries = new long[0];

    IntegerSum(boolean average, int token) {
        super(3 * Long.BYTES);
        this.average = average;
        this.token = token;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        Cell value = arguments[0];
        if (!value.isNull()) {
            add(group, value.getLong(), 1);
        }
    }

    private void add(int group, long value, long count) {
        long before = sums[group];
        long after = before + value;
        if (((before ^ after) & (value ^ after)) < 0) {
            carries[group] += Long.signum(value);
        }
        sums[group] = after;
        counts[group] += count;
    }

    @Override
    public void merge(int into, int from) {
        carries[into] += carries[from];
        add(into, sums[from], counts[from]);
    }

    @Override
    public Cell result(int group) {
        if (counts[group] == 0) {
            return out.setNull();
        } else if (average) {
            return out.setDouble(((double) sums[group] + carries[group] * 0x1p64) / counts[group]);
        } else if (carries[group] != 0) {
            throw Arithmetic.overflow("the sum", "bigint")
                    .withHint("cast the values to decimal")
                    .at(token);
        }
        return out.setLong(sums[group]);
    }

    @Override
    protected void resize(int length) {
        sums = Arrays.copyOf(sums, length);
        counts = Arrays.copyOf(counts, length);
        carries = Arrays.copyOf(carries, length);
    }

    @Override
    protected void empty(int group) {
        sums[group] = 0;
        counts[group] = 0;
        carries[group] = 0;
    }
}
