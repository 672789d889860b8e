package rowan.table;

import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.ByteSink;

/**
 * The numbers on a table's header page, which change too often to be kept in the catalog.
 *
 * <pre>
 * 0      8            16          24      32     40        48                56
 * | kind | first page | last page | pages | rows | changes | last row number | identity |
 * </pre>
 *
 * <p>Each takes 8 bytes. An empty table has no data page, and 0 for its first and last.
 */
enum TableHeader {
    FIRST_PAGE,
    LAST_PAGE,
    PAGES,
    ROWS,
    /** How many rows have ever been inserted, updated or deleted. */
    CHANGES,
    LAST_ROW_NUMBER,
    IDENTITY;

    @SuppressWarnings("EnumOrdinal") // The constants are the page's fields, in their order.
    private final int offset = Long.BYTES * (ordinal() + 1);

    long get(Page header) {
        return ByteSink.getLong(header.bytes(), offset);
    }

    void set(Page header, long value) {
        ByteSink.setLong(header.bytes(), offset, value);
    }

    void add(Page header, long amount) {
        set(header, get(header) + amount);
    }

    long read(Pager pager, TableLayout table) {
        return take(pager, pager.pin(table.header(), PageKind.TABLE_HEADER));
    }

    /** Reads without it being counted or traced. */
    long peek(Pager pager, TableLayout table) {
        return take(pager, pager.peek(table.header(), PageKind.TABLE_HEADER));
    }

    private long take(Pager pager, Page header) {
        long value = get(header);
        pager.unpin(header);
        return value;
    }

    static Page pinForWrite(Pager pager, TableLayout table) {
        return pager.pinForWrite(table.header(), PageKind.TABLE_HEADER);
    }
}
