package rowan.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowDecoder;

/**
 * Reads rows into cells by their record pointers. The last row's page stays pinned, so text cells are views of it and
 * pointers that are sorted read each page once.
 */
@SuppressWarnings("NullAway.Init") // The page and the row belong to a pager, which comes with open.
public final class RowFetcher implements AutoCloseable {
    private final TableLayout table;
    private final @Nullable Cell[] cells;
    private RowDecoder decoder;
    private @Nullable RowDecoder deferred;
    private @Nullable IndexKey primaryKey;
    private @Nullable Pager pager;
    private DataPage page;
    private StoredRow row;
    private int current;

    /** The cells go by column. A column whose cell is null or past the end is not decoded. */
    public RowFetcher(TableLayout table, @Nullable Cell[] cells) {
        this.table = table;
        this.cells = Arrays.copyOf(cells, table.width());
        this.decoder = new RowDecoder(table.families(), cells);
    }

    /** Leaves these columns for {@link #readDeferred}, so that a row that a filter rejects costs less. */
    public void defer(int... columns) {
        @Nullable Cell[] early = cells.clone();
        @Nullable Cell[] late = new Cell[cells.length];
        for (int column : columns) {
            late[column] = cells[column];
            early[column] = null;
        }
        decoder = new RowDecoder(table.families(), early);
        deferred = new RowDecoder(table.families(), late);
    }

    public void open(Pager source) {
        close();
        if (pager != source) {
            pager = source;
            page = new DataPage(source);
            row = new StoredRow(source);
        }
    }

    public void fetch(long pointer) {
        if (page.number() != RecordPointer.page(pointer) || page.number() == Pager.NO_PAGE) {
            page.pin(RecordPointer.page(pointer));
        }
        read(RecordPointer.index(pointer));
    }

    public void readDeferred() {
        if (deferred != null) {
            row.decode(deferred);
        }
    }

    /** Appends the key by which {@link TableWriter#find} finds the current row. */
    public void writePrimaryKey(ByteSink out) {
        primaryKey().write(out, row);
    }

    @Override
    public void close() {
        if (pager != null) {
            page.unpin();
        }
    }

    /** The page that {@link #read} reads from, for a cursor to move along the chain. */
    DataPage page() {
        return page;
    }

    StoredRow row() {
        return row;
    }

    /** The current row's index on its page. */
    int index() {
        return current;
    }

    void read(int index) {
        current = index;
        row.at(page, index).decode(decoder);
    }

    /** Appends the primary key of any row on the page. There is then no current row. */
    ByteSink writePrimaryKeyAt(ByteSink out, int position) {
        return primaryKey().write(out, row.at(page, page.indexAt(position)));
    }

    private IndexKey primaryKey() {
        if (primaryKey == null) {
            primaryKey = new IndexKey(table, TableLayout.PRIMARY);
        }
        return primaryKey;
    }
}
