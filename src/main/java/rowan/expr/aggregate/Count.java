package rowan.expr.aggregate;

import java.util.Arrays;
import rowan.expr.Accumulator;
import rowan.value.Cell;

/** Counts rows, or with an argument those where it is not null. */
final class Count extends Accumulator {

    private long[] counts = new long[0];

    Count() {
        super(Long.BYTES);
    }

    @Override
    public void add(int group, Cell[] arguments) {
        if (arguments.length == 0 || !arguments[0].isNull()) {
            counts[group]++;
        }
    }

    @Override
    public void merge(int into, int from) {
        counts[into] += counts[from];
    }

    @Override
    public Cell result(int group) {
        return out.setLong(counts[group]);
    }

    @Override
    protected void resize(int length) {
        counts = Arrays.copyOf(counts, length);
    }

    @Override
    protected void empty(int group) {
        counts[group] = 0;
    }
}
