package rowan.table;

import java.util.Arrays;
import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowDecoder;
import rowan.value.RowEncoding;

/**
 * Overwrites the rows that a scan is on, as it goes. This is the one change that an open scan can bear, since no row
 * moves and no index changes. So the caller must leave every indexed column as it is.
 */
public final class RowRewriter {
    private final TableLayout table;
    private final RowFetcher scan;
    private final Cell[] row;
    private final RowDecoder decoder;
    private final RowEncoding encoding;
    private final ByteSink record = new ByteSink();
    private ByteSink encoded = new ByteSink();

    /** The cells are for the declared columns, and must not be the scan's own. */
    public RowRewriter(TableLayout table, RowFetcher scan, Cell[] cells) {
        this.table = table;
        this.scan = scan;
        row = Arrays.copyOf(cells, table.width());
        if (table.hasRowNumber()) {
            row[row.length - 1] = new Cell();
        }
        decoder = new RowDecoder(table.families(), row);
        encoding = new RowEncoding(table.families());
    }

    /** Reads the scan's row into the cells. Returns false for one that overflows, which is left to a {@link TableWriter}. */
    public boolean load() {
        if (scan.row().overflowLength() > 0) {
            return false;
        }
        scan.row().decode(decoder);
        return true;
    }

    /** Writes the cells over the loaded row, which ends every view of it. Returns false, changing nothing, if they do not fit. */
    public boolean store() {
        DataPage page = scan.page();
        encoding.write(encoded.clear(), row);
        if (StoredRow.overflows(page.pager(), encoded)) {
            encoded = StoredRow.trimmed(encoded);
            return false;
        }
        StoredRow.write(page.pager(), encoded, record);
        return page.canReplace(scan.index(), record.length())
                && page.writable().replace(scan.index(), record.array(), record.length());
    }

    /** Adds the rows that were stored to the table's count of changes. */
    public void finish(Pager pager, long rows) {
        Page header = TableHeader.pinForWrite(pager, table);
        TableHeader.CHANGES.add(header, rows);
        pager.unpin(header);
    }
}
