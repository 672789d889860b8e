package rowan.table;

import rowan.btree.RecordPointer;
import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.value.ByteSink;

/**
 * Puts records into a table's chain of data pages and takes them out, splitting and merging pages as it must.
 *
 * <p>Moving a row costs a correction in every index, so rows move as seldom as they can: a record that belongs at the
 * edge of a full page goes to the page beyond, and pages merge only when one is nearly empty.
 */
final class PageChain {
    private final Pager pager;
    private final TableLayout table;
    private final LiveIndex[] indexes;
    private final int capacity;
    private final StoredRow moved;
    private final DataPage relinked;
    private DataPage page;
    private DataPage neighbour;
    private byte[] scratch = new byte[0];
    private long lastInserted = RecordPointer.NONE;

    PageChain(Pager pager, TableLayout table, LiveIndex[] indexes) {
        this.pager = pager;
        this.table = table;
        this.indexes = indexes;
        capacity = DataPage.capacity(pager);
        moved = new StoredRow(pager);
        relinked = new DataPage(pager);
        page = new DataPage(pager);
        neighbour = new DataPage(pager);
    }

    /** Stores a record straight after a row, and returns its pointer. */
    long insertAfter(long previous, ByteSink record) {
        page.pinForWrite(RecordPointer.page(previous));
        return insert(page.positionOf(RecordPointer.index(previous)) + 1, record, previous == lastInserted);
    }

    /** Stores a record before all the others, and returns its pointer. */
    long insertFirst(ByteSink record) {
        int first = (int) TableHeader.FIRST_PAGE.read(pager, table);
        if (first == Pager.NO_PAGE) {
            link(page.allocate(), Pager.NO_PAGE, Pager.NO_PAGE);
        } else {
            page.pinForWrite(first);
        }
        return insert(0, record, false);
    }

    private long insert(int wantedPosition, ByteSink record, boolean continuesRun) {
        int position = wantedPosition;
        while (!page.hasRoomFor(record.length())) {
            if (position == page.rows()) {
                stepToNextPage(record.length());
                position = 0;
            } else if (position == 0) {
                link(neighbour.allocate(), page.previous(), page.number());
                turnToNeighbour();
            } else {
                // Rows that arrive in order go on to fill the page, once those that follow them are out of the way.
                int cut = continuesRun ? position : middle();
                split(cut);
                if (position > cut) {
                    turnToNeighbour();
                    position -= cut;
                }
            }
        }
        lastInserted = RecordPointer.of(page.number(), page.insert(position, record.array(), 0, record.length()));
        unpin();
        return lastInserted;
    }

    /** Moves on to the next page if it has room, and else to a new one. */
    private void stepToNextPage(int recordSize) {
        int next = page.next();
        if (next != Pager.NO_PAGE && neighbour.pin(next).hasRoomFor(recordSize)) {
            neighbour.pinForWrite(next);
        } else {
            link(neighbour.allocate(), page.number(), next);
        }
        turnToNeighbour();
    }

    /** The position that halves the page's bytes and leaves a row on each side. */
    private int middle() {
        int position = 0;
        int left = 0;
        do {
            left += page.recordSize(page.indexAt(position++)) + DataPage.ROW_OVERHEAD;
        } while (left < page.usedBytes() / 2 && position < page.rows() - 1);
        return position;
    }

    /** Moves the rows from a position on to a new page, which becomes the neighbour. */
    private void split(int cut) {
        link(neighbour.allocate(), page.number(), page.next());
        pager.note(Trace.Action.SPLIT, page.number(), neighbour.number());
        moveToNeighbour(cut, 0);
    }

    /** Overwrites a record, unless the new one does not fit on its page. */
    boolean replace(long pointer, ByteSink record) {
        page.pinForWrite(RecordPointer.page(pointer));
        boolean fits = page.replace(RecordPointer.index(pointer), record.array(), record.length());
        page.unpin();
        return fits;
    }

    /** Removes a record, which no index points to any more. */
    void remove(long pointer) {
        page.pinForWrite(RecordPointer.page(pointer));
        page.remove(page.positionOf(RecordPointer.index(pointer)));
        if (page.rows() > 0 && page.usedBytes() < capacity / 4 && !mergeInto(page.previous(), true)) {
            mergeInto(page.next(), false);
        }
        if (page.rows() == 0) {
            int emptied = page.number();
            join(page.previous(), page.next(), -1);
            page.unpin();
            pager.free(emptied);
        }
        unpin();
    }

    /** Moves all the rows to a neighbour, unless that would leave it ready to split again. */
    private boolean mergeInto(int other, boolean isPrevious) {
        if (other == Pager.NO_PAGE || neighbour.pin(other).usedBytes() + page.usedBytes() > capacity * 3 / 4) {
            return false;
        }
        neighbour.pinForWrite(other);
        pager.note(Trace.Action.MERGE, other, page.number());
        moveToNeighbour(0, isPrevious ? neighbour.rows() : 0);
        return true;
    }

    /** Moves the rows from a position on, and corrects every index. */
    private void moveToNeighbour(int from, int destination) {
        if (neighbour.number() == page.number()) {
            throw page.damaged("it is linked to itself");
        }
        for (int position = from; position < page.rows(); position++) {
            int index = page.indexAt(position);
            int size = page.recordSize(index);
            if (!neighbour.hasRoomFor(size)) {
                throw page.damaged("its rows overlap");
            }
            int newPosition = destination + position - from;
            int newIndex = neighbour.insert(newPosition, page.bytes(), page.recordOffset(index), size);
            moved.at(neighbour, newIndex);
            for (LiveIndex live : indexes) {
                live.follow(moved, page.pointerAt(position), neighbour.pointerAt(newPosition));
            }
        }
        if (scratch.length == 0) {
            scratch = new byte[pager.pageSize()];
        }
        page.removeFrom(from, scratch);
    }

    private void link(DataPage fresh, int previous, int next) {
        join(previous, fresh.number(), 1);
        join(fresh.number(), next, 0);
    }

    /** Makes two pages neighbours, where no page stands for an end of the chain. */
    private void join(int left, int right, int pagesAdded) {
        Page header = TableHeader.pinForWrite(pager, table);
        if (left == Pager.NO_PAGE) {
            TableHeader.FIRST_PAGE.set(header, right);
        } else {
            relinked.pinForWrite(left).setNext(right);
        }
        if (right == Pager.NO_PAGE) {
            TableHeader.LAST_PAGE.set(header, left);
        } else {
            relinked.pinForWrite(right).setPrevious(left);
        }
        relinked.unpin();
        TableHeader.PAGES.add(header, pagesAdded);
        pager.unpin(header);
    }

    private void turnToNeighbour() {
        DataPage former = page;
        page = neighbour;
        neighbour = former;
    }

    private void unpin() {
        page.unpin();
        neighbour.unpin();
    }
}
