package rowan.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.RecordPointer;
import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowDecoder;
import rowan.value.RowEncoding;

/**
 * Inserts, updates and deletes rows, and keeps every index in step. It is made once for a plan, and holds no pin between
 * calls.
 *
 * <p>A row is encoded and its unique keys are checked before any page changes. So a violation leaves the table as it
 * was, and a new row's cells may be views of the table's own pages. Values must already fit their columns' types.
 */
@SuppressWarnings("NullAway.Init") // The parts that belong to a pager are made when the first call brings one.
public final class TableWriter {
    /** The outcome of a change that violates no unique index. Any other outcome is the number of one that it does. */
    public static final int DONE = -1;

    private final TableLayout table;
    private final RowEncoding encoding;
    private final @Nullable Cell[] cells;
    private final RowDecoder currentCells;
    /** The declared columns that are in some index. */
    private final int[] keyColumns;

    private final ByteSink record = new ByteSink();
    private ByteSink encoded = new ByteSink();

    /** Reads a row's hidden number, if rows have one. */
    private final @Nullable RowDecoder rowNumberDecoder;

    private final Cell rowNumber = new Cell();
    private final Cell[] numberedRow;

    private @Nullable Pager boundPager;
    private LiveIndex[] indexes;
    private PageChain chain;
    private DataPage page;
    private StoredRow current;
    private boolean hasCurrent;
    private long pointer = RecordPointer.NONE;
    private long conflict = RecordPointer.NONE;

    /**
     * @param cells by column, those to fill when a row becomes current; null for the others. Their text lasts through an
     *     update or a delete, until another row becomes current. One may be changed only to pass it to {@link #update}.
     */
    public TableWriter(TableLayout table, @Nullable Cell[] cells) {
        this.table = table;
        encoding = new RowEncoding(table.families());
        this.cells = Arrays.copyOf(cells, table.width());
        currentCells = new RowDecoder(table.families(), cells);
        keyColumns = keyColumnsOf(table);
        numberedRow = new Cell[table.width()];
        numberedRow[numberedRow.length - 1] = rowNumber;
        rowNumberDecoder = table.hasRowNumber() ? new RowDecoder(table.families(), numberedRow) : null;
    }

    private static int[] keyColumnsOf(TableLayout table) {
        return table.indexes().stream()
                .flatMap(index -> index.key().stream())
                .mapToInt(KeyColumn::column)
                .filter(column -> column < table.columns().size())
                .toArray();
    }

    /** Adds a row, given its declared columns, and returns {@link #DONE} or the index that it violates. */
    public int insert(Pager pager, Cell[] values) {
        bind(pager);
        hasCurrent = false;
        if (rowNumberDecoder != null) {
            rowNumber.setLong(TableHeader.LAST_ROW_NUMBER.read(pager, table) + 1);
        }
        Cell[] row = withRowNumber(values);
        for (LiveIndex index : indexes) {
            index.takeNewKey(row);
        }
        conflict = locateNewKey();
        if (conflict != RecordPointer.NONE) {
            return TableLayout.PRIMARY;
        }
        for (int number = 1; number < indexes.length; number++) {
            conflict = indexes[number].conflict(row);
            if (conflict != RecordPointer.NONE) {
                return number;
            }
        }
        encoding.write(encoded.clear(), row);
        makeRecord(pager);
        storeLocated();
        count(pager, 1);
        return DONE;
    }

    /** Makes the row with a primary key current, if there is one. */
    public boolean find(Pager pager, byte[] primaryKey, int offset, int length) {
        bind(pager);
        hasCurrent = false;
        LiveIndex primary = indexes[TableLayout.PRIMARY];
        ByteSink key = primary.newKey().clear().put(primaryKey, offset, length);
        long found = primary.tree().find(key.array(), length);
        if (found != RecordPointer.NONE) {
            moveTo(pager, found);
        }
        return hasCurrent;
    }

    /** Makes a row current, by a pointer that was read since the table last changed. */
    public void moveTo(Pager pager, long rowPointer) {
        bind(pager);
        current.at(page.pin(RecordPointer.page(rowPointer)), RecordPointer.index(rowPointer))
                .detach();
        page.unpin();
        current.decode(currentCells);
        pointer = rowPointer;
        hasCurrent = true;
    }

    /** Makes current the row that the last insert or update ran into. */
    public void moveToConflict(Pager pager) {
        moveTo(pager, conflict);
    }

    /** Replaces the current row, whose key may change, and returns {@link #DONE} or the index that it violates. */
    public int update(Pager pager, Cell[] values) {
        requireCurrent();
        if (rowNumberDecoder != null) {
            current.decode(rowNumberDecoder);
        }
        Cell[] row = withRowNumber(values);
        encoding.write(encoded.clear(), row);
        if (leavesKeysAlone(values) && replacesSmallRow(pager)) {
            count(pager, 0);
            return DONE;
        }
        takeOldKeys();
        for (int number = 0; number < indexes.length; number++) {
            LiveIndex index = indexes[number];
            index.takeNewKey(row);
            conflict = index.keyChanges() ? index.conflict(row) : RecordPointer.NONE;
            if (conflict != RecordPointer.NONE) {
                return number;
            }
        }
        current.freeOverflow();
        makeRecord(pager);
        if (!indexes[TableLayout.PRIMARY].keyChanges() && chain.replace(pointer, record)) {
            correctChangedKeys();
        } else {
            removeCurrent();
            locateNewKey();
            storeLocated();
        }
        count(pager, 0);
        return DONE;
    }

    private boolean leavesKeysAlone(Cell[] values) {
        for (int column : keyColumns) {
            Cell old = cells[column];
            if (old == null || old == values[column] || !old.mirrors(values[column])) {
                return false;
            }
        }
        return true;
    }

    /** Overwrites the current row with the encoded one, if neither overflows and there is room. */
    private boolean replacesSmallRow(Pager pager) {
        if (current.overflowLength() > 0 || StoredRow.overflows(pager, encoded)) {
            return false;
        }
        StoredRow.write(pager, encoded, record);
        return chain.replace(pointer, record);
    }

    /** Deletes the current row. */
    public void delete(Pager pager) {
        requireCurrent();
        takeOldKeys();
        current.freeOverflow();
        removeCurrent();
        count(pager, -1);
    }

    /** The record pointer of the row that was last found, inserted or updated. */
    public long pointer() {
        return pointer;
    }

    private void bind(Pager pager) {
        if (boundPager != pager) {
            boundPager = pager;
            indexes = new LiveIndex[table.indexes().size()];
            for (int number = 0; number < indexes.length; number++) {
                indexes[number] = new LiveIndex(pager, table, number);
            }
            chain = new PageChain(pager, table, indexes);
            page = new DataPage(pager);
            current = new StoredRow(pager);
        }
    }

    private Cell[] withRowNumber(Cell[] values) {
        if (rowNumberDecoder == null) {
            return values;
        }
        System.arraycopy(values, 0, numberedRow, 0, numberedRow.length - 1);
        return numberedRow;
    }

    /** The change that asks for it uses the current row up. */
    private void requireCurrent() {
        if (!hasCurrent) {
            throw new IllegalStateException("no row is current");
        }
        hasCurrent = false;
    }

    private void takeOldKeys() {
        for (LiveIndex index : indexes) {
            index.takeOldKey(current);
        }
    }

    private void makeRecord(Pager pager) {
        StoredRow.write(pager, encoded, record);
        encoded = StoredRow.trimmed(encoded);
    }

    /** Finds the new key's place in the primary index, and returns the pointer that is there already, if any. */
    private long locateNewKey() {
        LiveIndex primary = indexes[TableLayout.PRIMARY];
        return primary.tree().locate(primary.newKey().array(), primary.newKey().length());
    }

    /** Stores the record just after the row whose key comes before the located one, then enters it in each index. */
    private void storeLocated() {
        BTree primary = indexes[TableLayout.PRIMARY].tree();
        ByteSink key = indexes[TableLayout.PRIMARY].newKey();
        long previous = primary.pointerBefore();
        pointer = previous == RecordPointer.NONE ? chain.insertFirst(record) : chain.insertAfter(previous, record);
        primary.insertLocated(key.array(), key.length(), pointer);
        for (int number = 1; number < indexes.length; number++) {
            indexes[number].insertNewKey(pointer);
        }
    }

    private void correctChangedKeys() {
        for (int number = 1; number < indexes.length; number++) {
            if (indexes[number].keyChanges()) {
                indexes[number].removeOldKey(pointer);
                indexes[number].insertNewKey(pointer);
            }
        }
    }

    private void removeCurrent() {
        for (LiveIndex index : indexes) {
            index.removeOldKey(pointer);
        }
        chain.remove(pointer);
    }

    private void count(Pager pager, int rowsAdded) {
        Page header = TableHeader.pinForWrite(pager, table);
        TableHeader.ROWS.add(header, rowsAdded);
        TableHeader.CHANGES.add(header, 1);
        if (rowsAdded > 0 && rowNumberDecoder != null) {
            TableHeader.LAST_ROW_NUMBER.set(header, rowNumber.getLong());
        }
        pager.unpin(header);
    }
}
