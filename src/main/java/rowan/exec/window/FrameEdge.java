package rowan.exec.window;

import java.util.List;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.WindowCall;
import rowan.plan.tree.WindowCall.Side;
import rowan.plan.tree.WindowCall.Unit;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * One end of the current row's frame, as a row number: that of the frame's first row, or of the row after its last. An
 * edge looks from where it was for the row before, so a whole partition costs it one walk.
 */
abstract sealed class FrameEdge {
    final Position position;
    final Partition partition;
    final Side side;
    final Evaluator offset;
    final boolean isEnd;

    private FrameEdge(WindowCall.Edge edge, boolean isEnd, Position position, Wiring wiring) {
        this.position = position;
        this.partition = position.partition();
        this.side = edge.side();
        this.offset = wiring.compile(edge.offset());
        this.isEnd = isEnd;
    }

    static FrameEdge of(WindowCall.Frame frame, boolean isEnd, List<SortKey> order, Position position, Wiring wiring) {
        WindowCall.Edge edge = isEnd ? frame.end() : frame.start();
        boolean hasOffset = edge.side() == Side.PRECEDING || edge.side() == Side.FOLLOWING;
        return frame.unit() == Unit.RANGE && hasOffset
                ? new ByValue(edge, isEnd, order.get(0), position, wiring)
                : new ByCount(edge, isEnd, frame.unit() == Unit.ROWS, position, wiring);
    }

    abstract void startPartition();

    abstract long find();

    /** The offset's value for the current row, which must have been loaded. */
    final Cell evaluateOffset() {
        Cell value = offset.eval();
        if (value.isNull()) {
            throw badOffset("null");
        }
        return value;
    }

    final RowanException badOffset(String what) {
        return new RowanException(
                SqlState.INVALID_ARGUMENT,
                "the offset at the " + (isEnd ? "end" : "start") + " of a window frame must not be " + what);
    }

    /** So many rows or groups from the current one. */
    private static final class ByCount extends FrameEdge {
        private final boolean countsRows;
        private final GroupCursor groups;

        ByCount(WindowCall.Edge edge, boolean isEnd, boolean countsRows, Position position, Wiring wiring) {
            super(edge, isEnd, position, wiring);
            this.countsRows = countsRows;
            this.groups = new GroupCursor(partition);
        }

        @Override
        void startPartition() {
            groups.reset();
        }

        @Override
        long find() {
            return switch (side) {
                case UNBOUNDED_PRECEDING -> 0;
                case PRECEDING -> shiftedBy(-count());
                case CURRENT_ROW -> countsRows ? shiftedBy(0) : isEnd ? position.groupEnd() : position.groupStart();
                case FOLLOWING -> shiftedBy(count());
                case UNBOUNDED_FOLLOWING -> partition.size();
            };
        }

        private long count() {
            position.load();
            long count = evaluateOffset().getLong();
            if (count < 0) {
                throw badOffset("negative");
            }
            return Math.min(count, partition.size());
        }

        private long shiftedBy(long count) {
            long distance = isEnd ? count + 1 : count;
            if (countsRows) {
                return Math.max(0, Math.min(position.row() + distance, partition.size()));
            }
            return groups.startOf(position.group() + distance);
        }
    }

    /** Where the sort key reaches a value. A row whose key is null has just its peers at any distance. */
    private static final class ByValue extends FrameEdge {
        private final SortKey order;
        private final Evaluator key;
        private final Family family;
        private final Cell bound = new Cell();
        private long found;

        ByValue(WindowCall.Edge edge, boolean isEnd, SortKey order, Position position, Wiring wiring) {
            super(edge, isEnd, position, wiring);
            this.order = order;
            this.key = wiring.compile(order.value());
            this.family = order.value().type().family();
        }

        @Override
        void startPartition() {
            found = 0;
        }

        @Override
        long find() {
            position.load();
            if (key.eval().isNull()) {
                return isEnd ? position.groupEnd() : position.groupStart();
            }
            bound.set(evaluateOffset());
            int fromCurrent = compareWithBound(position.row());
            if (side == Side.PRECEDING ? fromCurrent < 0 : fromCurrent > 0) {
                throw badOffset("negative");
            }
            // A bound can fall back, as when months of unequal length are added to timestamps.
            while (found > 0 && !isPassed(found - 1)) {
                found--;
            }
            while (found < partition.size() && isPassed(found)) {
                found++;
            }
            return found;
        }

        private boolean isPassed(long row) {
            int comparison = compareWithBound(row);
            return comparison < 0 || (comparison == 0 && isEnd);
        }

        /** In the window's order. */
        private int compareWithBound(long row) {
            partition.load(row);
            Cell value = key.eval();
            if (value.isNull()) {
                return order.nullsFirst() ? -1 : 1;
            }
            return order.descending() ? Ordering.compare(family, bound, value) : Ordering.compare(family, value, bound);
        }
    }
}
