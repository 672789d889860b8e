package rowan.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.plan.explain.PlanStep;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;

/**
 * What a statement gave. Any change has been made by the time that it is returned; only rows come as they are read.
 *
 * <p>The rows are those of the moment at which the statement ran, whatever the connection does afterwards. Reading them
 * to the end closes the result.
 */
public final class Result implements AutoCloseable {
    private static final long[] NO_COUNTS = {};

    private final List<ResultColumn> columns;
    private final List<String> warnings;
    private @Nullable Rows rows;
    private long updateCount;
    private boolean isChange;
    private long[] batchCounts = NO_COUNTS;
    private @Nullable PlanStep plan;

    private long rowsRead;
    private boolean onRow;

    Result(List<ResultColumn> columns, @Nullable Rows rows, List<String> warnings) {
        this.columns = columns;
        this.rows = rows;
        this.warnings = warnings;
        updateCount = columns.isEmpty() ? 0 : -1;
    }

    static Result empty(List<String> warnings) {
        return new Result(List.of(), null, warnings);
    }

    static List<ResultColumn> textColumns(String... names) {
        List<ResultColumn> columns = new ArrayList<>();
        for (String name : names) {
            columns.add(new ResultColumn(name, Type.TEXT, null, -1));
        }
        return List.copyOf(columns);
    }

    Result withUpdateCount(long count, boolean ofChange) {
        updateCount = count;
        isChange = ofChange;
        return this;
    }

    Result withBatchCounts(long[] counts) {
        batchCounts = counts;
        return this;
    }

    Result withPlan(PlanStep step) {
        plan = step;
        return this;
    }

    /** Whether the statement is of a kind that gives rows, even if it found none. */
    public boolean hasRows() {
        return !columns.isEmpty();
    }

    public List<ResultColumn> columns() {
        return columns;
    }

    /** Moves to the next row. An error closes the result. */
    public boolean next() {
        onRow = false;
        try {
            onRow = rows != null && rows.next();
        } finally {
            if (onRow) {
                rowsRead++;
            } else {
                close();
            }
        }
        return onRow;
    }

    /** A value of the current row, counting from 0. The cell is good until the next call on this connection. */
    public Cell cell(int column) {
        if (!onRow || rows == null) {
            throw new RowanException(SqlState.INVALID_CURSOR_STATE, "the result is not on a row");
        }
        if (column < 0 || column >= columns.size()) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "the result has no column " + column)
                    .withHint("its columns are numbered from 0 to " + (columns.size() - 1));
        }
        return rows.row()[column];
    }

    public Value value(int column) {
        Cell cell = cell(column);
        return Value.read(columns.get(column).type(), cell);
    }

    /** All the rows that have not been read yet. */
    public List<List<Value>> rows() {
        List<List<Value>> all = new ArrayList<>();
        while (next()) {
            List<Value> row = new ArrayList<>(columns.size());
            for (int column = 0; column < columns.size(); column++) {
                row.add(value(column));
            }
            all.add(row);
        }
        return all;
    }

    public long rowsRead() {
        return rowsRead;
    }

    /** The rows that the statement wrote or deleted; -1 for a query. */
    public long updateCount() {
        return updateCount;
    }

    /** Whether the statement was an insert, an update or a delete. */
    public boolean isChange() {
        return isChange;
    }

    /** The update count for each set of parameters in a batch. */
    public long[] batchCounts() {
        return batchCounts;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** For {@code explain}, the tree whose lines are the rows. */
    public @Nullable PlanStep plan() {
        return plan;
    }

    @Override
    public void close() {
        Rows open = rows;
        rows = null;
        if (open != null) {
            open.close();
        }
    }
}
