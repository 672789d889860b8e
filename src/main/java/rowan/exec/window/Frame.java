package rowan.exec.window;

import java.util.List;
import rowan.exec.Wiring;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.WindowCall;

/** The rows that a function sees from the current row: from {@link #start} up to but not including {@link #end}. */
final class Frame {
    private final FrameEdge startEdge;
    private final FrameEdge endEdge;
    private long start;
    private long end;

    Frame(WindowCall.Frame frame, List<SortKey> order, Position position, Wiring wiring) {
        startEdge = FrameEdge.of(frame, false, order, position, wiring);
        endEdge = FrameEdge.of(frame, true, order, position, wiring);
    }

    void startPartition() {
        startEdge.startPartition();
        endEdge.startPartition();
    }

    /** Catches up with the current row. */
    void follow() {
        start = startEdge.find();
        end = Math.max(start, endEdge.find());
    }

    long start() {
        return start;
    }

    long end() {
        return end;
    }
}
