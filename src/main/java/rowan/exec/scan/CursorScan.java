package rowan.exec.scan;

import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.expr.Evaluator;
import rowan.table.IndexRange;
import rowan.table.RowCursor;
import rowan.table.RowFetcher;

/** Runs a cursor over a whole table, or over one range of an index after another. */
final class CursorScan implements Operator {
    private final Execution execution;
    private final RowCursor cursor;
    private final @Nullable Ranges ranges;
    private final @Nullable Evaluator filter;
    private boolean isReading;

    /** @param ranges null for a table scan */
    CursorScan(RowCursor cursor, @Nullable Ranges ranges, @Nullable Evaluator filter, Execution execution) {
        this.execution = execution;
        this.cursor = cursor;
        this.ranges = ranges;
        this.filter = filter;
    }

    @Override
    public void open() {
        if (ranges == null) {
            cursor.open(execution.pager(), null, false);
            isReading = true;
        } else {
            ranges.start();
            isReading = openNextRange();
        }
    }

    @Override
    public boolean next() {
        while (isReading) {
            execution.tick();
            if (!cursor.next()) {
                isReading = openNextRange();
            } else if (filter == null) {
                return true;
            } else if (filter.test()) {
                cursor.readDeferred();
                return true;
            }
        }
        return false;
    }

    @Override
    public long skip(long rows) {
        if (filter != null) {
            return Operator.super.skip(rows);
        }
        long count = 0;
        while (isReading && count < rows) {
            execution.tick();
            int skipped = cursor.skipSome(rows - count);
            count += skipped;
            isReading = skipped > 0 || openNextRange();
        }
        return count;
    }

    private boolean openNextRange() {
        if (ranges == null) {
            return false;
        }
        IndexRange range = ranges.next();
        if (range != null) {
            cursor.open(execution.pager(), range, ranges.isBackward());
        }
        return range != null;
    }

    long pointer() {
        return cursor.pointer();
    }

    @Override
    public @Nullable RowFetcher storedRows() {
        return cursor.fetcher();
    }

    @Override
    public void close() {
        cursor.close();
    }
}
