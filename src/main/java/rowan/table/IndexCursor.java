package rowan.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.btree.Cursor;
import rowan.btree.KeyRange;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;

/** Walks an index's entries, and either fetches the row that each points to or takes the values from the key itself. */
final class IndexCursor extends RowCursor {
    private final IndexLayout index;
    private final IndexKey key;
    /** For an index-only scan, the cells for the key's columns up to the last one that is wanted. */
    private final Cell @Nullable [] keyParts;

    private final boolean eachKeyOnce;
    private final KeyRange everything = new KeyRange();
    private @Nullable TreeAccess access;
    /** The tree's cursor, while it is open. */
    private @Nullable Cursor entries;

    private long pointer = RecordPointer.NONE;

    IndexCursor(
            TableLayout table, int number, @Nullable Cell[] cells, Cell @Nullable [] keyParts, boolean eachKeyOnce) {
        super(table, cells);
        this.index = table.indexes().get(number);
        this.key = new IndexKey(table, number);
        this.keyParts = keyParts;
        this.eachKeyOnce = eachKeyOnce;
    }

    static Cell[] keyParts(IndexLayout index, @Nullable Cell[] cells) {
        List<KeyColumn> columns = index.key();
        Cell[] parts = new Cell[columns.size()];
        int needed = 0;
        for (int part = 0; part < parts.length; part++) {
            int column = columns.get(part).column();
            Cell wanted = column < cells.length ? cells[column] : null;
            parts[part] = wanted != null ? wanted : new Cell();
            needed = wanted != null ? part + 1 : needed;
        }
        return Arrays.copyOf(parts, needed);
    }

    @Override
    public void open(Pager pager, @Nullable IndexRange range, boolean backward) {
        close();
        rows.open(pager);
        if (range != null && range.isEmpty()) {
            return;
        }
        if (access == null || access.pager() != pager) {
            access = TreeAccess.of(pager, index);
        }
        entries = access.cursor();
        if (range != null && range.isOneKey()) {
            entries.openAt(range.prefix().array(), range.prefix().length());
        } else {
            entries.open(range == null ? everything : range.toKeys(), backward);
        }
    }

    /** The tree's cursor, on its next entry, or null at the end. */
    private @Nullable Cursor advance() {
        Cursor cursor = entries;
        if (cursor == null || !cursor.next()) {
            close();
            return null;
        }
        if (eachKeyOnce) {
            cursor.skipRestOfKey();
        }
        return cursor;
    }

    @Override
    public int skipSome(long most) {
        Cursor cursor = advance();
        return cursor == null ? 0 : 1 + cursor.skipPointers(most - 1);
    }

    @Override
    public boolean next() {
        Cursor cursor = advance();
        if (cursor == null) {
            return false;
        }
        pointer = cursor.pointer();
        if (keyParts == null) {
            cursor.prefetchTargets();
            rows.fetch(pointer);
        } else if (keyParts.length > 0) {
            key.read(cursor.keyBytes(), cursor.keyOffset(), keyParts);
        }
        return true;
    }

    @Override
    public long pointer() {
        return pointer;
    }

    @Override
    public @Nullable RowFetcher fetcher() {
        return keyParts == null ? rows : null;
    }

    @Override
    public void readDeferred() {
        if (keyParts == null) {
            super.readDeferred();
        }
    }

    @Override
    public void writePrimaryKey(ByteSink out) {
        if (keyParts != null) {
            rows.fetch(pointer);
        }
        super.writePrimaryKey(out);
    }

    @Override
    public void close() {
        if (entries != null) {
            entries.close();
            entries = null;
        }
        rows.close();
    }
}
