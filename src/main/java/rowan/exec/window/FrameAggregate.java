package rowan.exec.window;

import org.jspecify.annotations.Nullable;
import rowan.exec.Operands;
import rowan.exec.Wiring;
import rowan.expr.Accumulator;
import rowan.expr.Evaluator;
import rowan.plan.tree.Aggregation;
import rowan.value.Cell;

/**
 * An aggregate over a moving frame, in time that does not depend on the frame's size.
 *
 * <p>A row cannot be taken back out of an aggregate, so the frame is kept in two parts, like a queue made of two stacks.
 *
 * <pre>
 *  base        start              middle             end
 *   | left behind |     front       |      back       |
 * </pre>
 *
 * <p>Rows enter at the back, which is one running state. The front has a state for each of its suffixes, so a row leaves
 * just by moving on to the next of them. When the front runs out, the whole frame becomes the new front. To keep those
 * states few, only the suffixes that start a stretch of rows are made at once, and the rest as their stretch is reached.
 */
final class FrameAggregate implements WindowFunction {
    private static final int STRETCH = 1024;

    private static final int BACK = 0;
    private static final int WHOLE = 1;
    /** The states of the suffixes that start a stretch come first, with an empty one to end them, and then the others. */
    private static final int FIRST_SUFFIX = 2;

    private final Accumulator states;
    /** Suffixes of a state that grows with its rows would take quadratic space, so each frame is added up afresh. */
    private final boolean hasNoFront;

    private final Operands arguments;
    private final @Nullable Evaluator filter;
    private final Frame frame;
    private final Partition partition;
    private final Cell result;

    private long base;
    private long start;
    private long middle;
    private long end;
    private int stretches;
    private int detailedStretch;
    private boolean hasResult;

    FrameAggregate(Aggregation aggregation, Frame frame, Partition partition, Wiring wiring) {
        states = aggregation.call().newAccumulator();
        hasNoFront = aggregation.call().function().grows();
        arguments = new Operands(aggregation.call().arguments(), wiring);
        filter = wiring.condition(aggregation.filter());
        this.frame = frame;
        this.partition = partition;
        result = wiring.cell(aggregation.column());
    }

    @Override
    public void startPartition() {
        frame.startPartition();
        states.ensureGroups(FIRST_SUFFIX);
        restart(0, 0);
        hasResult = false;
    }

    @Override
    public void compute() {
        frame.follow();
        if (hasResult && frame.start() == start && frame.end() == end) {
            return;
        }
        if (frame.start() > middle || frame.start() < start || frame.end() < end) {
            restart(frame.start(), hasNoFront ? frame.start() : frame.end());
        }
        start = frame.start();
        while (end < frame.end()) {
            add(BACK, end++);
        }
        result.set(states.result(start == middle ? BACK : joinParts()));
        hasResult = true;
    }

    /** Makes some rows the front, with an empty back. */
    private void restart(long from, long to) {
        base = from;
        start = from;
        middle = to;
        end = to;
        states.reset(BACK);
        if (from == to) {
            return;
        }
        stretches = (int) ((to - from + STRETCH - 1) / STRETCH);
        detailedStretch = -1;
        states.ensureGroups(firstDetail() + (int) Math.min(STRETCH, to - from));
        states.reset(FIRST_SUFFIX + stretches);
        for (int stretch = stretches - 1; stretch > 0; stretch--) {
            summarize(FIRST_SUFFIX + stretch, startOf(stretch), startOf(stretch + 1), FIRST_SUFFIX + stretch + 1);
        }
    }

    private int joinParts() {
        int stretch = (int) ((start - base) / STRETCH);
        if (stretch != detailedStretch) {
            detailedStretch = stretch;
            int following = FIRST_SUFFIX + stretch + 1;
            for (long row = startOf(stretch + 1) - 1; row >= start; row--) {
                summarize(detailOf(row), row, row + 1, following);
                following = detailOf(row);
            }
        }
        states.reset(WHOLE);
        states.merge(WHOLE, detailOf(start));
        states.merge(WHOLE, BACK);
        return WHOLE;
    }

    /** Makes a state that of some rows and then of all that another state has. */
    private void summarize(int state, long from, long to, int following) {
        states.reset(state);
        for (long row = from; row < to; row++) {
            add(state, row);
        }
        states.merge(state, following);
    }

    private long startOf(int stretch) {
        return Math.min(middle, base + (long) stretch * STRETCH);
    }

    private int firstDetail() {
        return FIRST_SUFFIX + stretches + 1;
    }

    /** The state of the suffix that starts at a row of the detailed stretch. */
    private int detailOf(long row) {
        return firstDetail() + (int) ((row - base) % STRETCH);
    }

    private void add(int state, long row) {
        partition.load(row);
        if (filter == null || filter.test()) {
            states.add(state, arguments.evaluate());
        }
    }

    @Override
    public void close() {
        states.clear();
    }
}
