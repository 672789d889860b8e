package rowan.table;

import java.util.ArrayList;
import java.util.List;
import rowan.storage.Pager;
import rowan.value.Cell;
import rowan.value.RowDecoder;
import rowan.value.Value;

/**
 * A data page decoded for people to look at. Byte ranges include their start and not their end.
 *
 * @param previous the page before it in key order, or 0
 * @param next the page after it, or 0
 * @param regions the parts of the page, which cover it from end to end
 * @param rows in key order
 */
public record DataPageView(int page, int previous, int next, int freeBytes, List<Region> regions, List<Row> rows) {
    public record Region(String name, int start, int end) {}

    /**
     * A row, and where its record lies.
     *
     * @param overflowPage where the rest of the row is, or 0
     * @param values one for each stored column, a hidden row number last
     */
    public record Row(int index, int start, int end, int overflowPage, List<Value> values) {}

    /** Decodes one of the table's pages. */
    public static DataPageView of(Pager pager, TableLayout table, int number) {
        DataPage page = new DataPage(pager);
        try {
            return of(table, page.peek(number), true);
        } finally {
            page.unpin();
        }
    }

    /** Decodes a page as a trace recorded it. Its overflow pages may be gone, so a row that has any gets no values. */
    public static DataPageView decode(Pager pager, TableLayout table, int number, byte[] image) {
        return of(table, new DataPage(pager).lookAt(number, image), false);
    }

    private static DataPageView of(TableLayout table, DataPage page, boolean followsOverflow) {
        List<Row> rows = rows(table, page, followsOverflow);
        return new DataPageView(page.number(), page.previous(), page.next(), page.freeBytes(), regions(page), rows);
    }

    private static List<Region> regions(DataPage page) {
        return List.of(
                new Region("kind", 0, DataPage.ROWS),
                new Region("row count", DataPage.ROWS, DataPage.SLOTS),
                new Region("slot count", DataPage.SLOTS, DataPage.HEAP),
                new Region("start of records", DataPage.HEAP, DataPage.PREVIOUS),
                new Region("previous page", DataPage.PREVIOUS, DataPage.NEXT),
                new Region("next page", DataPage.NEXT, DataPage.HEADER_BYTES),
                new Region("slots", DataPage.HEADER_BYTES, page.orderStart()),
                new Region("key order", page.orderStart(), page.freeStart()),
                new Region("free", page.freeStart(), page.heapStart()),
                new Region("records", page.heapStart(), page.heapEnd()),
                new Region("checksum", page.heapEnd(), page.pager().pageSize()));
    }

    private static List<Row> rows(TableLayout table, DataPage page, boolean followsOverflow) {
        Cell[] cells = Cell.array(table.width());
        RowDecoder decoder = new RowDecoder(table.families(), cells);
        StoredRow row = new StoredRow(page.pager());
        List<Row> rows = new ArrayList<>();
        for (int position = 0; position < page.rows(); position++) {
            int index = page.indexAt(position);
            List<Value> values = new ArrayList<>();
            if (row.at(page, index).overflowPage() == Pager.NO_PAGE || followsOverflow) {
                row.decode(decoder);
                for (int column = 0; column < cells.length; column++) {
                    values.add(Value.read(table.type(column), cells[column]));
                }
            }
            int start = page.recordOffset(index);
            rows.add(new Row(index, start, start + page.recordSize(index), row.overflowPage(), List.copyOf(values)));
        }
        return List.copyOf(rows);
    }
}
