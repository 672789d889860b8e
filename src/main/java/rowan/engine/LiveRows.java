package rowan.engine;

import org.jspecify.annotations.Nullable;
import rowan.sql.Tokens;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The rows of a running query, which has its plan and its lane to itself until it ends or is drained. */
final class LiveRows implements Rows {
    private final CompiledStatement plan;
    private final Lane lane;
    private final Lanes lanes;
    private final Transaction transaction;
    private final @Nullable Tokens tokens;

    private Cell[] row;
    private boolean running = true;
    private boolean onRow;
    private @Nullable SpooledRows drained;
    /** What stopped the drain, kept until the reader has had the rows before it. */
    private @Nullable RowanException failure;

    LiveRows(CompiledStatement plan, Lane lane, Lanes lanes, Transaction transaction, @Nullable Tokens tokens) {
        this.plan = plan;
        this.lane = lane;
        this.lanes = lanes;
        this.transaction = transaction;
        this.tokens = tokens;
        row = plan.row();
    }

    @Override
    public boolean next() {
        if (!running) {
            return nextDrained();
        }
        lanes.markBusy(lane);
        try {
            onRow = plan.next();
            return onRow;
        } catch (RuntimeException | Error e) {
            plan.failed(e);
            throw Failures.locate(e, tokens);
        }
    }

    private boolean nextDrained() {
        if (drained == null) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the connection is closed");
        }
        boolean more = drained.next();
        if (!more && failure != null) {
            throw failure;
        }
        return more;
    }

    @Override
    public Cell[] row() {
        return row;
    }

    /** Copies the current row and all that follow, and lets go of the pages. A failure belongs to this result alone. */
    void drain() {
        SpooledRows spool = new SpooledRows(plan.columns(), lanes);
        boolean keepsRow = onRow;
        try {
            if (keepsRow) {
                spool.add(row);
            }
            while (next()) {
                spool.add(row);
            }
        } catch (RuntimeException | Error e) {
            failure = Failures.locate(e, tokens);
        }
        stop();
        drained = spool;
        row = spool.row();
        if (keepsRow) {
            spool.next();
        }
    }

    private void stop() {
        if (running) {
            running = false;
            try {
                plan.close();
            } finally {
                transaction.finishReading(lane);
            }
        }
    }

    @Override
    public void close() {
        stop();
        if (drained != null) {
            drained.close();
        }
    }
}
