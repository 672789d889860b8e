package indexing;

import course.JavaValues;
import course.TableHandle;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.table.IndexRange;
import rowan.table.RowCursor;
import rowan.table.TableLayout;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The index on a table's attribute. It is looked up at each search, since an alteration builds it anew. */
record TableIndex(TableHandle handle, String attribute) implements Index {
    static TableIndex open(TableHandle handle, String attribute) {
        TableIndex index = new TableIndex(handle, attribute);
        index.findIn(handle.definition());
        return index;
    }

    /** The narrowest index that starts with the attribute. */
    private IndexDef findIn(TableDef table) {
        int position = TableHandle.position(table, attribute);
        IndexDef best = null;
        for (IndexDef index : table.indexes()) {
            if (index.columns().get(0).column() == position
                    && (best == null || index.columns().size() < best.columns().size())) {
                best = index;
            }
        }
        if (best == null) {
            throw new RowanException(
                    SqlState.UNDEFINED_OBJECT, "table " + table.name() + " has no index on " + attribute);
        }
        return best;
    }

    @Override
    public void insert(@Nullable Object key, long pointer) {
        throw searchOnly();
    }

    @Override
    public void remove(@Nullable Object key, long pointer) {
        throw searchOnly();
    }

    private RowanException searchOnly() {
        return new RowanException(SqlState.READ_ONLY, describe(handle.definition()) + " is for searching only")
                .withHint("change the table's rows, and the index follows");
    }

    private String describe(TableDef table) {
        return "the index on " + table.name() + "." + attribute;
    }

    @Override
    public void search(@Nullable Object key, LongConsumer found) {
        scan(key, IndexRange::equal, found);
    }

    @Override
    public void searchRange(@Nullable Object key, boolean lessThan, boolean equalTo, LongConsumer found) {
        scan(
                key,
                lessThan ? (range, cell) -> range.below(cell, equalTo) : (range, cell) -> range.above(cell, equalTo),
                found);
    }

    private void scan(@Nullable Object key, BiConsumer<IndexRange, Cell> narrow, LongConsumer found) {
        TableDef table = handle.definition();
        IndexDef index = findIn(table);
        TableLayout layout = table.layout();
        int number = table.indexNumber(index);
        IndexRange range = new IndexRange(layout, number);
        narrow.accept(range, JavaValues.toKey(key, table.type(table.find(attribute)), describe(table)));
        handle.session().read(snapshot -> {
            try (RowCursor cursor = RowCursor.indexOnly(layout, number, new Cell[layout.width()])) {
                cursor.open(snapshot.pager(), range, index.columns().get(0).descending());
                while (cursor.next()) {
                    found.accept(cursor.pointer());
                }
            }
        });
    }
}
