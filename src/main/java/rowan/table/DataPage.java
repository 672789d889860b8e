package rowan.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.btree.RecordPointer;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A slotted page of records. One object holds the pin of one page after another.
 *
 * <pre>
 * 0      1      3       5      7          11     15                                 heap
 * | kind | rows | slots | heap | previous | next | slot array | key order |   free   | records | checksum |
 * </pre>
 *
 * <p>A row has an <em>index</em>, which is the second half of its record pointer, and a <em>position</em>, which is its
 * rank on the page by primary key. The slot array gives each index's record offset, or 0 if no row has that index. The
 * key order gives each position's index. Both have 2-byte entries. So a row keeps its index as its neighbours come and
 * go, and only the key order shifts.
 *
 * <p>The records have no gaps between them, the last slot is in use, and a page in a chain has at least one row.
 */
final class DataPage {
    static final int ROWS = 1;
    static final int SLOTS = 3;
    static final int HEAP = 5;
    static final int PREVIOUS = 7;
    static final int NEXT = 11;
    static final int HEADER_BYTES = 15;

    private static final int ENTRY_BYTES = 2;
    /** What a row takes besides its record: a slot, and a place in the key order. */
    static final int ROW_OVERHEAD = 2 * ENTRY_BYTES;

    private static final VarHandle ENTRIES = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.BIG_ENDIAN);
    private static final byte[] NO_BYTES = new byte[0];

    private final Pager pager;
    private final int end;
    private @Nullable Page pinned;
    private boolean isWritable;
    private long epoch;
    private byte[] bytes = NO_BYTES;
    private int number = Pager.NO_PAGE;
    private int rows;
    private int slots;
    private int heap;

    DataPage(Pager pager) {
        this.pager = pager;
        this.end = pager.usableSize();
    }

    /** The room on an empty page. */
    static int capacity(Pager pager) {
        return pager.usableSize() - HEADER_BYTES;
    }

    Pager pager() {
        return pager;
    }

    DataPage pin(int page) {
        return hold(pager.pin(page, PageKind.DATA));
    }

    /** Pins without it being counted or traced. */
    DataPage peek(int page) {
        return hold(pager.peek(page, PageKind.DATA));
    }

    DataPage pinForWrite(int page) {
        hold(pager.pinForWrite(page, PageKind.DATA));
        isWritable = true;
        return this;
    }

    /** Trades the pin for a write pin, unless it is one. */
    DataPage writable() {
        return isWritable ? this : pinForWrite(number);
    }

    DataPage allocate() {
        Page fresh = pager.allocate(PageKind.DATA);
        ENTRIES.set(fresh.bytes(), HEAP, (char) end);
        return hold(fresh);
    }

    private DataPage hold(Page page) {
        unpin();
        pinned = page;
        epoch = pager.epoch();
        return lookAt(page.number(), page.bytes());
    }

    /** Takes the page's bytes from a copy, and pins nothing. */
    DataPage lookAt(int page, byte[] image) {
        number = page;
        bytes = image;
        rows = entry(ROWS);
        slots = entry(SLOTS);
        heap = entry(HEAP);
        if (rows > slots || heap > end || freeBytes() < 0) {
            throw damaged("its counts of rows and bytes do not add up");
        }
        return this;
    }

    void unpin() {
        if (pinned != null && epoch == pager.epoch()) {
            pager.unpin(pinned);
        }
        pinned = null;
        isWritable = false;
        number = Pager.NO_PAGE;
    }

    /** See {@link Page#prefetch}. */
    void prefetch() {
        if (pinned != null) {
            pinned.prefetch();
        }
    }

    /** The page that is pinned, or {@link Pager#NO_PAGE}. */
    int number() {
        return number;
    }

    byte[] bytes() {
        return bytes;
    }

    int rows() {
        return rows;
    }

    int slots() {
        return slots;
    }

    int orderStart() {
        return HEADER_BYTES + ENTRY_BYTES * slots;
    }

    int freeStart() {
        return orderStart() + ENTRY_BYTES * rows;
    }

    int heapStart() {
        return heap;
    }

    int heapEnd() {
        return end;
    }

    int freeBytes() {
        return heap - freeStart();
    }

    int usedBytes() {
        return end - HEADER_BYTES - freeBytes();
    }

    boolean hasRoomFor(int recordSize) {
        return recordSize + ROW_OVERHEAD <= freeBytes();
    }

    int previous() {
        return ByteSink.getInt(bytes, PREVIOUS);
    }

    int next() {
        return ByteSink.getInt(bytes, NEXT);
    }

    void setPrevious(int page) {
        setLink(PREVIOUS, page);
    }

    void setNext(int page) {
        setLink(NEXT, page);
    }

    int indexAt(int position) {
        return entry(orderStart() + ENTRY_BYTES * position);
    }

    long pointerAt(int position) {
        return RecordPointer.of(number, indexAt(position));
    }

    int positionOf(int index) {
        // Where rows arrived in key order, the two are the same.
        if (index >= 0 && index < rows && indexAt(index) == index) {
            return index;
        }
        for (int position = 0; position < rows; position++) {
            if (indexAt(position) == index) {
                return position;
            }
        }
        throw damaged("it has no row " + index);
    }

    boolean hasRow(int index) {
        return index >= 0 && index < slots && slot(index) != 0;
    }

    int recordOffset(int index) {
        int offset = hasRow(index) ? slot(index) : 0;
        if (offset < heap || offset >= end) {
            throw damaged("it has no row " + index);
        }
        return offset;
    }

    int recordSize(int index) {
        int offset = recordOffset(index);
        int size = StoredRow.recordSize(bytes, offset);
        if (size > end - offset) {
            throw damaged("row " + index + " runs off its end");
        }
        return size;
    }

    /** Adds a record for which there is room, and returns its index. */
    int insert(int position, byte[] record, int offset, int size) {
        int index = unusedIndex();
        if (index == slots) {
            setSlots(slots + 1);
        }
        int place = orderStart() + ENTRY_BYTES * position;
        if (position < rows) {
            System.arraycopy(bytes, place, bytes, place + ENTRY_BYTES, freeStart() - place);
        }
        setEntry(place, index);
        setEntry(ROWS, ++rows);
        setHeap(heap - size);
        setSlot(index, heap);
        System.arraycopy(record, offset, bytes, heap, size);
        return index;
    }

    boolean canReplace(int index, int size) {
        return size - recordSize(index) <= freeBytes();
    }

    /** Puts a record in the place of another, if there is room. */
    boolean replace(int index, byte[] record, int size) {
        int growth = size - recordSize(index);
        if (growth > freeBytes()) {
            return false;
        }
        int offset = slot(index);
        if (growth != 0) {
            shiftRecordsBelow(offset, -growth);
            setSlot(index, offset - growth);
        }
        System.arraycopy(record, 0, bytes, offset - growth, size);
        return true;
    }

    void remove(int position) {
        int index = indexAt(position);
        shiftRecordsBelow(recordOffset(index), recordSize(index));
        setSlot(index, 0);
        int place = orderStart() + ENTRY_BYTES * position;
        System.arraycopy(bytes, place + ENTRY_BYTES, bytes, place, freeStart() - place - ENTRY_BYTES);
        setEntry(ROWS, --rows);
        trimSlots();
    }

    /** Removes every row from a position on, and packs the others by way of a page's worth of scratch space. */
    void removeFrom(int first, byte[] scratch) {
        int top = end;
        for (int position = 0; position < first; position++) {
            int index = indexAt(position);
            int size = recordSize(index);
            top -= size;
            if (top < heap) {
                throw damaged("its rows overlap");
            }
            System.arraycopy(bytes, slot(index), scratch, top, size);
            setSlot(index, top);
        }
        System.arraycopy(scratch, top, bytes, top, end - top);
        setHeap(top);
        for (int position = first; position < rows; position++) {
            setSlot(indexAt(position), 0);
        }
        rows = first;
        setEntry(ROWS, rows);
        trimSlots();
    }

    private void trimSlots() {
        int inUse = slots;
        while (inUse > rows && slot(inUse - 1) == 0) {
            inUse--;
        }
        if (inUse < slots) {
            setSlots(inUse);
        }
    }

    RowanException damaged(String why) {
        return new RowanException(SqlState.CORRUPT, "data page " + number + " is damaged: " + why);
    }

    private int unusedIndex() {
        int index = rows == slots ? slots : 0;
        while (index < slots && slot(index) != 0) {
            index++;
        }
        return index;
    }

    private void shiftRecordsBelow(int offset, int distance) {
        if (offset > heap) {
            System.arraycopy(bytes, heap, bytes, heap + distance, offset - heap);
            Offsets.shiftThoseBelow(bytes, HEADER_BYTES, slots, offset, distance);
        }
        setHeap(heap + distance);
    }

    /** Resizes the slot array, which moves the key order behind it. */
    private void setSlots(int count) {
        int oldOrder = orderStart();
        slots = count;
        setEntry(SLOTS, count);
        System.arraycopy(bytes, oldOrder, bytes, orderStart(), ENTRY_BYTES * rows);
    }

    /** The space that records give up becomes zeros, which the log leaves out. */
    private void setHeap(int offset) {
        if (offset > heap) {
            Arrays.fill(bytes, heap, offset, (byte) 0);
        }
        heap = offset;
        setEntry(HEAP, offset);
    }

    private int slot(int index) {
        return entry(HEADER_BYTES + ENTRY_BYTES * index);
    }

    private void setSlot(int index, int offset) {
        setEntry(HEADER_BYTES + ENTRY_BYTES * index, offset);
    }

    private void setLink(int at, int page) {
        setEntry(at, page >>> Character.SIZE);
        setEntry(at + ENTRY_BYTES, page);
    }

    private int entry(int at) {
        return (char) ENTRIES.get(bytes, at);
    }

    private void setEntry(int at, int value) {
        ENTRIES.set(bytes, at, (char) value);
    }
}
