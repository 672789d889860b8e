package rowan.expr.aggregate;

import java.math.BigDecimal;
import java.util.Arrays;
import rowan.expr.Accumulator;
import rowan.expr.function.TimeArithmetic;
import rowan.value.Cell;
import rowan.value.Timeline;

/** The sum or average of intervals. */
final class IntervalSum extends Accumulator {
    private final boolean average;
    private final int token;

    private int[] months = new int[0];
    private long[] micros = new long[0];
    private long[] counts = new long[0];

    IntervalSum(boolean average, int token) {
        super(Integer.BYTES + 2 * Long.BYTES);
        this.average = average;
        this.token = token;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        Cell value = arguments[0];
        if (!value.isNull()) {
            add(group, value.months(), value.getLong(), 1);
        }
    }

    private void add(int group, int moreMonths, long moreMicros, long count) {
        try {
            months[group] = Math.addExact(months[group], moreMonths);
            micros[group] = Math.addExact(micros[group], moreMicros);
        } catch (ArithmeticException e) {
            throw Timeline.outOfRange("the sum of intervals").at(token);
        }
        counts[group] += count;
    }

    @Override
    public void merge(int into, int from) {
        add(into, months[from], micros[from], counts[from]);
    }

    @Override
    public Cell result(int group) {
        if (counts[group] == 0) {
            return out.setNull();
        }
        out.setInterval(months[group], micros[group]);
        return average ? TimeArithmetic.scale(out, BigDecimal.ONE, BigDecimal.valueOf(counts[group]), out) : out;
    }

    @Override
    protected void resize(int length) {
        months = Arrays.copyOf(months, length);
        micros = Arrays.copyOf(micros, length);
        counts = Arrays.copyOf(counts, length);
    }

    @Override
    protected void empty(int group) {
        months[group] = 0;
        micros[group] = 0;
        counts[group] = 0;
    }
}
