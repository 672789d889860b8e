package rowan.table;

import rowan.btree.Overflow;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.RowDecoder;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The record that stands for a row on a data page. One object looks at one record after another.
 *
 * <pre>
 * | 2n     | the row, n bytes |
 * | 2n + 1 | first overflow page | overflow length | the start of the row, n - 8 bytes |
 * </pre>
 *
 * <p>The first number is a varint. A row overflows only if it cannot fit on an empty page, and its overflow pages are
 * read only as far as the wanted columns reach.
 */
final class StoredRow {
    private static final int LINK_BYTES = 2 * Integer.BYTES;
    private static final int LONGEST_PREFIX = 3;
    private static final int KEPT_BUFFER_BYTES = 1 << 20;

    private final Pager pager;
    private ByteSink copy = new ByteSink(0);
    private byte[] bytes = copy.array();
    private int offset;
    private int localLength;
    private int available;
    private int overflowPage;
    private int overflowLength;

    StoredRow(Pager pager) {
        this.pager = pager;
    }

    static int recordSize(byte[] page, int at) {
        int prefix = ByteSink.getVarint(page, at);
        return ByteSink.varintSize(prefix) + (prefix >> 1);
    }

    static boolean overflows(Pager pager, ByteSink row) {
        return row.length() > largestWholeRow(pager);
    }

    private static int largestWholeRow(Pager pager) {
        return DataPage.capacity(pager) - DataPage.ROW_OVERHEAD - LONGEST_PREFIX;
    }

    /** Makes the record for an encoded row, and writes its overflow pages if it needs them. */
    static void write(Pager pager, ByteSink row, ByteSink record) {
        if (!overflows(pager, row)) {
            record.clear().putVarint(2 * row.length()).put(row);
            return;
        }
        // Keep enough here for the short columns, and more if that leaves the last overflow page full.
        int largest = largestWholeRow(pager);
        int least = largest / 8;
        int local = least + (row.length() - least) % Overflow.capacity(pager.pageSize());
        if (local > largest - LINK_BYTES) {
            local = least;
        }
        int rest = row.length() - local;
        record.clear().putVarint(2 * (LINK_BYTES + local) + 1);
        record.putInt(Overflow.write(pager, row.array(), local, rest)).putInt(rest);
        record.put(row.array(), 0, local);
    }

    /** The buffer, or a new one if it has grown too large for an idle plan to hold on to. */
    static ByteSink trimmed(ByteSink buffer) {
        return buffer.array().length > KEPT_BUFFER_BYTES ? new ByteSink() : buffer;
    }

    /** Looks at a record where it lies, for as long as the page stays pinned. */
    StoredRow at(DataPage page, int index) {
        int start = page.recordOffset(index);
        if (bytes != page.bytes()) {
            bytes = page.bytes();
        }
        int prefix = ByteSink.getVarint(bytes, start);
        offset = start + ByteSink.varintSize(prefix);
        localLength = prefix >> 1;
        overflowLength = 0;
        if (localLength > page.heapEnd() - offset) {
            throw page.damaged("row " + index + " runs off its end");
        }
        if ((prefix & 1) != 0) {
            takeOverflowLink(page, index);
        }
        available = localLength;
        return this;
    }

    private void takeOverflowLink(DataPage page, int index) {
        if (localLength >= LINK_BYTES) {
            overflowPage = ByteSink.getInt(bytes, offset);
            overflowLength = ByteSink.getInt(bytes, offset + Integer.BYTES);
        }
        if (overflowLength <= 0 || overflowLength / Overflow.capacity(pager.pageSize()) >= pager.pageCount()) {
            throw page.damaged("row " + index + " has an impossible length");
        }
        offset += LINK_BYTES;
        localLength -= LINK_BYTES;
    }

    /** Copies the record, so that it and the cells read from it outlast the pin and any change to the page. */
    void detach() {
        if (bytes != copy.array()) {
            copy = trimmed(copy).clear().put(bytes, offset, localLength);
            bytes = copy.array();
            offset = 0;
        }
    }

    void decode(RowDecoder decoder) {
        if (overflowLength > 0) {
            fetchOverflow(decoder);
        }
        decoder.read(bytes, offset, available);
    }

    private void fetchOverflow(RowDecoder decoder) {
        long length = (long) localLength + overflowLength;
        for (long reach = decoder.reach(bytes, offset, available);
                reach > available;
                reach = decoder.reach(bytes, offset, available)) {
            if (reach > length) {
                throw new RowanException(
                        SqlState.CORRUPT, "the row that overflows to page " + overflowPage + " is damaged");
            }
            fetch((int) reach);
        }
    }

    private void fetch(int length) {
        detach();
        copy.grow(length - available);
        bytes = copy.array();
        available = length;
        Overflow.read(pager, overflowPage, bytes, localLength, available - localLength);
    }

    /** Reads the whole row, and works out from its length how many columns it has. */
    int countColumns() {
        if (overflowLength > 0) {
            fetch(localLength + overflowLength);
        }
        return RowDecoder.countColumns(bytes, offset, available);
    }

    /** The first overflow page, or {@link Pager#NO_PAGE}. */
    int overflowPage() {
        return overflowLength > 0 ? overflowPage : Pager.NO_PAGE;
    }

    int overflowLength() {
        return overflowLength;
    }

    void freeOverflow() {
        if (overflowLength > 0) {
            Overflow.free(pager, overflowPage, overflowLength);
        }
    }
}
