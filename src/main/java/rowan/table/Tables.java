package rowan.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.Loader;
import rowan.btree.RecordPointer;
import rowan.sort.Sorter;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowDecoder;
import rowan.value.Type;

/** What is done to a table as a whole. Reading its counts and sampling it are neither counted nor traced. */
public final class Tables {
    /** A page number and an index, after the key that is being sorted. */
    private static final int SORTED_POINTER_BYTES = Integer.BYTES + Character.BYTES;

    private Tables() {}

    /**
     * Makes an empty table.
     *
     * @param primary its root is ignored; with no key columns, rows are keyed by a hidden number
     */
    public static TableLayout create(Pager pager, List<Type> columns, IndexLayout primary) {
        Page header = pager.allocate(PageKind.TABLE_HEADER);
        int headerPage = header.number();
        pager.unpin(header);
        List<KeyColumn> key = primary.key().isEmpty() ? List.of(new KeyColumn(columns.size(), false)) : primary.key();
        IndexLayout index = new IndexLayout(BTree.create(pager), key, true, primary.order(), primary.textbook());
        return new TableLayout(headerPage, columns, List.of(index));
    }

    /**
     * Builds an index on the rows that a table has, by sorting their keys and filling a tree from the bottom up.
     *
     * @param wanted its root is ignored
     * @param duplicate a cell for each key column, to hold a key that breaks uniqueness
     * @return the index, to be added to the table's layout; or null if there is a duplicate, and then the caller must
     *     roll back
     */
    public static @Nullable IndexLayout buildIndex(
            Pager pager, TableLayout table, IndexLayout wanted, Sorter sorter, Cell[] duplicate) {
        IndexKey key = new IndexKey(table, wanted);
        try (sorter) {
            sortKeys(pager, table, key, sorter);
            IndexLayout index = wanted.withRoot(BTree.create(pager));
            Loader loader = index.tree(pager).loader();
            while (sorter.next()) {
                byte[] bytes = sorter.bytes();
                int length = sorter.keyLength() - SORTED_POINTER_BYTES;
                long packed = ByteSink.getHighBytes(bytes, sorter.keyOffset() + length, SORTED_POINTER_BYTES);
                long pointer = RecordPointer.of((int) (packed >>> Integer.SIZE), (int) packed >>> Character.SIZE);
                boolean isNewKey = loader.add(bytes, sorter.keyOffset(), length, pointer);
                if (!isNewKey && index.unique() && !key.read(bytes, sorter.keyOffset(), duplicate)) {
                    return null;
                }
            }
            loader.finish();
            return index;
        }
    }

    private static void sortKeys(Pager pager, TableLayout table, IndexKey key, Sorter sorter) {
        ByteSink entry = new ByteSink();
        ByteSink noPayload = new ByteSink(0);
        StoredRow row = new StoredRow(pager);
        PageWalk pages = new PageWalk(pager, table, true);
        while (pages.next()) {
            DataPage page = pages.page();
            for (int index = 0; index < page.slots(); index++) {
                if (page.hasRow(index)) {
                    IndexKey.checkLength(
                            key.write(entry.clear(), row.at(page, index)).length());
                    sorter.add(entry.putInt(page.number()).putLowBytes(index, Character.BYTES), noPayload);
                }
            }
        }
        sorter.sort();
    }

    public static void dropIndex(Pager pager, IndexLayout index) {
        index.tree(pager).drop();
    }

    /** Deletes every row. The layout and the identity counter stay as they are. */
    public static void clear(Pager pager, TableLayout table) {
        StoredRow row = new StoredRow(pager);
        PageWalk pages = new PageWalk(pager, table, true);
        while (pages.next()) {
            DataPage page = pages.page();
            for (int position = 0; position < page.rows(); position++) {
                row.at(page, page.indexAt(position)).freeOverflow();
            }
            int number = page.number();
            page.unpin();
            pager.free(number);
        }
        for (IndexLayout index : table.indexes()) {
            index.tree(pager).clear();
        }
        Page header = TableHeader.pinForWrite(pager, table);
        TableHeader.CHANGES.add(header, TableHeader.ROWS.get(header));
        TableHeader.ROWS.set(header, 0);
        TableHeader.PAGES.set(header, 0);
        TableHeader.FIRST_PAGE.set(header, Pager.NO_PAGE);
        TableHeader.LAST_PAGE.set(header, Pager.NO_PAGE);
        pager.unpin(header);
    }

    /** Frees every page of a table and its indexes. */
    public static void drop(Pager pager, TableLayout table) {
        clear(pager, table);
        for (IndexLayout index : table.indexes()) {
            dropIndex(pager, index);
        }
        pager.free(table.header());
    }

    public static long rowCount(Pager pager, TableLayout table) {
        return TableHeader.ROWS.peek(pager, table);
    }

    /** The number of data pages. */
    public static int pageCount(Pager pager, TableLayout table) {
        return (int) TableHeader.PAGES.peek(pager, table);
    }

    /** How many rows have ever been inserted, updated or deleted. Statistics tell their age by this. */
    public static long changeCount(Pager pager, TableLayout table) {
        return TableHeader.CHANGES.peek(pager, table);
    }

    /** A counter for the table's identity column, which starts at 0. */
    public static long identity(Pager pager, TableLayout table) {
        return TableHeader.IDENTITY.peek(pager, table);
    }

    public static void setIdentity(Pager pager, TableLayout table, long value) {
        Page header = TableHeader.pinForWrite(pager, table);
        TableHeader.IDENTITY.set(header, value);
        pager.unpin(header);
    }

    /**
     * Reads about so many rows from all over a table, or every row if it has no more than that. The same table always
     * gives the same sample.
     *
     * @param cells by column, null for those that are not wanted
     * @param eachRow is run while the cells hold a row
     */
    public static void sample(Pager pager, TableLayout table, int rows, @Nullable Cell[] cells, Runnable eachRow) {
        RowDecoder decoder = new RowDecoder(table.families(), cells);
        StoredRow row = new StoredRow(pager);
        if (rowCount(pager, table) <= rows) {
            PageWalk pages = new PageWalk(pager, table, false);
            while (pages.next()) {
                for (int position = 0; position < pages.page().rows(); position++) {
                    row.at(pages.page(), pages.page().indexAt(position)).decode(decoder);
                    eachRow.run();
                }
            }
            return;
        }
        DataPage page = new DataPage(pager);
        for (long pointer : table.indexes().get(TableLayout.PRIMARY).tree(pager).sample(rows)) {
            row.at(page.peek(RecordPointer.page(pointer)), RecordPointer.index(pointer))
                    .decode(decoder);
            eachRow.run();
        }
        page.unpin();
    }
}
