package rowan.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.storage.Counters;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.Trace;

/**
 * A connection's lanes, which keep its open results right while it does other things.
 *
 * <p>The transaction is in the current lane, and most connections never need another. When a result is still open there
 * as the next statement starts, one of two things happens. A result on a committed snapshot keeps the lane, and the
 * transaction moves to a spare one. A result that reads the transaction's own changes is drained to a spool, since those
 * pages are about to change under it. So no cursor above the B+ tree ever has to survive a change.
 */
final class Lanes {
    private final Store store;
    private final List<Lane> all = new ArrayList<>();
    private final ArrayDeque<Lane> spare = new ArrayDeque<>();
    /** Rows that hold a temporary file. */
    private final List<Rows> spilled = new ArrayList<>();

    private @Nullable Trace trace;
    private Lane current;
    /** The lane that was last asked to work, which is the one to cancel. */
    private volatile Lane busy;

    Lanes(Store store) {
        this.store = store;
        current = new Lane(store.newPager());
        busy = current;
        all.add(current);
    }

    Store store() {
        return store;
    }

    Lane current() {
        return current;
    }

    Pager pager() {
        return current.pager;
    }

    /** Whether {@link #vacate} would have to run an open result to its end. */
    boolean mustDrain() {
        return current.reader != null && current.pager.isWriting();
    }

    /** Frees the current lane of any open result. */
    void vacate(boolean keepsSnapshot) {
        LiveRows reader = current.reader;
        if (reader == null) {
            return;
        }
        if (current.pager.isWriting()) {
            reader.drain();
            return;
        }
        Lane next = spare.poll();
        if (next == null) {
            next = new Lane(store.newPager());
            next.pager.setTrace(trace);
            all.add(next);
        }
        if (keepsSnapshot) {
            next.pager.beginReadAt(current.pager);
        }
        current = next;
    }

    /** Takes back a lane that a result had to itself. */
    void recycle(Lane lane) {
        lane.pager.end();
        spare.push(lane);
    }

    void markBusy(Lane lane) {
        if (busy != lane) {
            busy = lane;
        }
    }

    void cancel() {
        busy.cancellation.cancel();
    }

    void remember(Rows rows) {
        spilled.add(rows);
    }

    void forget(Rows rows) {
        spilled.remove(rows);
    }

    void closeResults() {
        for (Lane lane : all) {
            if (lane.reader != null) {
                lane.reader.close();
            }
        }
        for (Rows rows : List.copyOf(spilled)) {
            rows.close();
        }
    }

    Counters counters() {
        Counters total = new Counters();
        for (Lane lane : all) {
            total.add(lane.pager.counters());
        }
        return total;
    }

    void setTrace(@Nullable Trace newTrace) {
        trace = newTrace;
        for (Lane lane : all) {
            lane.pager.setTrace(newTrace);
        }
    }
}
