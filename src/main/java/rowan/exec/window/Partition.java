package rowan.exec.window;

import rowan.exec.Execution;
import rowan.exec.RowFormat;
import rowan.value.ByteSink;

/**
 * The rows of one partition, numbered from 0. To evaluate an expression for a row, {@link #load} that into the input's
 * cells. Rows that the window's order does not tell apart are peers, and a run of peers is a group.
 */
final class Partition {
    private static final long NONE = -1;

    private final Execution execution;
    private final RowFormat format;
    /** Each record is a row, then a byte that is 1 if the row starts a group. */
    private final Blocks rows;

    private long loaded = NONE;

    Partition(RowFormat format, Execution execution) {
        this.execution = execution;
        this.format = format;
        this.rows = new Blocks(execution);
    }

    /** Adds the row in the cells. */
    void add(boolean startsGroup) {
        ByteSink record = format.write();
        rows.add(record.put(startsGroup ? 1 : 0));
    }

    void finish() {
        rows.finish();
    }

    long size() {
        return rows.count();
    }

    void load(long row) {
        if (row != loaded) {
            execution.tick();
            rows.moveTo(row);
            format.read(rows.bytes(), rows.offset(), rows.length() - 1);
            loaded = row;
        }
    }

    /** The place after the last row counts as a start too. */
    boolean startsGroup(long row) {
        if (row == size()) {
            return true;
        }
        execution.tick();
        rows.moveTo(row);
        return rows.bytes()[rows.offset() + rows.length() - 1] == 1;
    }

    void clear() {
        loaded = NONE;
        format.release();
        rows.clear();
    }
}
