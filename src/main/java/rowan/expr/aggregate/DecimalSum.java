package rowan.expr.aggregate;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.expr.Accumulator;
import rowan.expr.function.Decimals;
import rowan.value.Cell;
import rowan.value.RowanException;

/** The exact sum or the average of decimals. A group adds in a long, and moves what will not fit to a big part. */
final class DecimalSum extends Accumulator {
    private static final int BIG_BYTES = 96;

    private final boolean average;
    private final int token;
    private final Cell other = new Cell();

    private long[] sums = new long[0];
    private int[] scales = new int[0];
    private long[] counts = new long[0];
    private @Nullable BigDecimal[] bigParts = new BigDecimal[0];

    DecimalSum(boolean average, int token) {
        super(2 * Long.BYTES + 2 * Integer.BYTES);
        this.average = average;
        this.token = token;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        Cell value = arguments[0];
        if (!value.isNull()) {
            counts[group]++;
            add(group, value);
        }
    }

    private void add(int group, Cell value) {
        long sum = sums[group] + value.getLong();
        // The running sum has at most 18 digits, so one that overflowed does not pass for a small one.
        if (value.isSmallDecimal() && value.scale() == scales[group] && Decimals.fitsLong(sum)) {
            sums[group] = sum;
            return;
        }
        try {
            Cell total = Decimals.add(out.setDecimal(sums[group], scales[group]), value, out);
            scales[group] = total.scale();
            sums[group] = total.isSmallDecimal() ? total.getLong() : 0;
            if (!total.isSmallDecimal()) {
                addBig(group, total.getDecimal());
            }
        } catch (RowanException e) {
            throw e.at(token);
        }
    }

    private void addBig(int group, BigDecimal value) {
        BigDecimal before = bigParts[group];
        bigParts[group] = before == null ? value : before.add(value);
        extraBytes += before == null ? BIG_BYTES : 0;
    }

    @Override
    public void merge(int into, int from) {
        counts[into] += counts[from];
        add(into, other.setDecimal(sums[from], scales[from]));
        BigDecimal big = bigParts[from];
        if (big != null) {
            addBig(into, big);
        }
    }

    @Override
    public Cell result(int group) {
        if (counts[group] == 0) {
            return out.setNull();
        }
        out.setDecimal(sums[group], scales[group]);
        BigDecimal big = bigParts[group];
        try {
            if (big != null) {
                Decimals.set(out, big.add(out.getDecimal()));
            }
            return average ? Decimals.divide(out.getDecimal(), BigDecimal.valueOf(counts[group]), out) : out;
        } catch (RowanException e) {
            throw e.at(token);
        }
    }

    @Override
    protected void resize(int length) {
        sums = Arrays.copyOf(sums, length);
        scales = Arrays.copyOf(scales, length);
        counts = Arrays.copyOf(counts, length);
        bigParts = Arrays.copyOf(bigParts, length);
    }

    @Override
    protected void empty(int group) {
        extraBytes -= bigParts[group] == null ? 0 : BIG_BYTES;
        bigParts[group] = null;
        sums[group] = 0;
        scales[group] = 0;
        counts[group] = 0;
    }
}
