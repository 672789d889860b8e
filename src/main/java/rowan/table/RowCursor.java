package rowan.table;

import org.jspecify.annotations.Nullable;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;

/**
 * Reads a table's rows into cells, in the order of an index. A cursor is made once for a plan, and opened again for each
 * run, in any transaction. It must be closed before the table changes, except by a {@link RowRewriter}.
 *
 * <p>The cells go by column, and a column whose cell is null or past the end is not decoded. Text and blobs are views
 * that last until the cursor moves or closes.
 */
public abstract sealed class RowCursor implements AutoCloseable permits ChainCursor, IndexCursor {
    final RowFetcher rows;

    RowCursor(TableLayout table, @Nullable Cell[] cells) {
        rows = new RowFetcher(table, cells);
    }

    public static RowCursor of(TableLayout table, int index, @Nullable Cell[] cells) {
        return index == TableLayout.PRIMARY
                ? new ChainCursor(table, cells)
                : new IndexCursor(table, index, cells, null, false);
    }

    /** A cursor that reads no data page. The wanted columns must be in the key, and have lossless keys. */
    public static RowCursor indexOnly(TableLayout table, int index, @Nullable Cell[] cells) {
        Cell[] keyParts = IndexCursor.keyParts(table.indexes().get(index), cells);
        return new IndexCursor(table, index, new Cell[0], keyParts, false);
    }

    /** As {@link #indexOnly}, but of the rows that share a key it gives only the first. */
    public static RowCursor eachKeyOnce(TableLayout table, int index, @Nullable Cell[] cells) {
        Cell[] keyParts = IndexCursor.keyParts(table.indexes().get(index), cells);
        return new IndexCursor(table, index, new Cell[0], keyParts, true);
    }

    /**
     * Moves to before the first row, whether or not the cursor is open.
     *
     * @param range null for every row. It must not change while the cursor is in use.
     */
    public abstract void open(Pager pager, @Nullable IndexRange range, boolean backward);

    /** Moves to the next row. If there is none, closes the cursor and returns false. */
    public abstract boolean next();

    /** Moves past as many rows as is quickest, from 1 to {@code most}, and returns how many: 0 only at the end. */
    public abstract int skipSome(long most);

    /** The current row's record pointer, which is good until the table changes. */
    public abstract long pointer();

    /** What reads the rows; null if no row is read, but only keys. */
    public @Nullable RowFetcher fetcher() {
        return rows;
    }

    /** See {@link RowFetcher#defer}. */
    public final void defer(int... columns) {
        rows.defer(columns);
    }

    public void readDeferred() {
        rows.readDeferred();
    }

    /** Appends the key by which {@link TableWriter#find} finds the current row. */
    public void writePrimaryKey(ByteSink out) {
        rows.writePrimaryKey(out);
    }

    /** Releases the cursor's pins, if it has any. */
    @Override
    public abstract void close();
}
