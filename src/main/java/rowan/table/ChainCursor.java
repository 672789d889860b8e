package rowan.table;

import org.jspecify.annotations.Nullable;
import rowan.btree.Cursor;
import rowan.btree.KeyRange;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;

/**
 * Reads rows in primary-key order along the chain of data pages. The primary index is used just once, to find the first
 * row of a range. Where the range ends is settled once for each page, not for each row.
 */
final class ChainCursor extends RowCursor {
    private final TableLayout table;
    private final ByteSink rowKey = new ByteSink();
    private @Nullable TreeAccess primary;

    /** 1 going forward, -1 going backward. */
    private int step;
    /** The bound that the cursor is heading for, unless it scans the whole table. */
    private @Nullable ByteSink goal;

    private int firstPage;
    private int position;
    private int index;
    private int rowsLeftOnPage;
    private boolean onLastPage = true;
    /** Whether the one row of a lookup is waiting at {@link #index}. Its position is never needed. */
    private boolean lookedUp;

    ChainCursor(TableLayout table, @Nullable Cell[] cells) {
        super(table, cells);
        this.table = table;
    }

    @Override
    public void open(Pager pager, @Nullable IndexRange range, boolean backward) {
        close();
        rows.open(pager);
        step = backward ? -1 : 1;
        goal = null;
        if (range == null) {
            startAtEnd(pager);
        } else if (range.isOneKey()) {
            lookUp(pager, range.prefix());
        } else if (!range.isEmpty()) {
            goal = backward ? range.start() : range.end();
            startInRange(pager, range.toKeys());
        }
    }

    private void startAtEnd(Pager pager) {
        firstPage = (int) (step > 0 ? TableHeader.FIRST_PAGE : TableHeader.LAST_PAGE).read(pager, table);
        if (firstPage != Pager.NO_PAGE) {
            enterAtEdge(rows.page().pin(firstPage));
        }
    }

    private void lookUp(Pager pager, ByteSink key) {
        long pointer = primary(pager).tree().find(key.array(), key.length());
        if (pointer != RecordPointer.NONE) {
            rows.page().pin(RecordPointer.page(pointer));
            index = RecordPointer.index(pointer);
            lookedUp = true;
        }
    }

    private void startInRange(Pager pager, KeyRange keys) {
        Cursor entries = primary(pager).cursor();
        entries.open(keys, step < 0);
        if (entries.next()) {
            long pointer = entries.pointer();
            entries.close();
            firstPage = RecordPointer.page(pointer);
            enter(rows.page().pin(firstPage).positionOf(RecordPointer.index(pointer)));
        }
    }

    private TreeAccess primary(Pager pager) {
        if (primary == null || primary.pager() != pager) {
            primary = TreeAccess.of(pager, table.indexes().get(TableLayout.PRIMARY));
        }
        return primary;
    }

    @Override
    public boolean next() {
        if (lookedUp) {
            lookedUp = false;
        } else if (rowsLeftOnPage > 0 || turnPage()) {
            rowsLeftOnPage--;
            position += step;
            index = rows.page().indexAt(position);
        } else {
            close();
            return false;
        }
        rows.read(index);
        return true;
    }

    @Override
    public int skipSome(long most) {
        if (!next()) {
            return 0;
        }
        int more = (int) Math.min(most - 1, rowsLeftOnPage);
        rowsLeftOnPage -= more;
        position += step * more;
        return 1 + more;
    }

    /** Returns whether there is another page with rows in the range. */
    private boolean turnPage() {
        if (onLastPage) {
            return false;
        }
        DataPage page = rows.page();
        int from = page.number();
        int to = step > 0 ? page.next() : page.previous();
        if (to == Pager.NO_PAGE) {
            return false;
        }
        page.pin(to).prefetch();
        // If every link is matched by the one back, then a loop can only lead to where the walk began.
        if (to == firstPage || from != (step > 0 ? page.previous() : page.next())) {
            throw page.damaged("it does not belong next to page " + from);
        }
        enterAtEdge(page);
        return rowsLeftOnPage > 0;
    }

    private void enterAtEdge(DataPage page) {
        if (page.rows() == 0) {
            throw page.damaged("it has no rows");
        }
        enter(step > 0 ? 0 : page.rows() - 1);
    }

    /** Moves to just before a position, and counts the rows from there that are in the range. */
    private void enter(int first) {
        position = first - step;
        rowsLeftOnPage = step > 0 ? rows.page().rows() - first : first + 1;
        onLastPage = goal != null && isPast(goal, first + step * (rowsLeftOnPage - 1));
        if (goal != null && onLastPage) {
            int inside = 0;
            int outside = rowsLeftOnPage - 1;
            while (inside < outside) {
                int middle = (inside + outside) >>> 1;
                if (isPast(goal, first + step * middle)) {
                    outside = middle;
                } else {
                    inside = middle + 1;
                }
            }
            rowsLeftOnPage = inside;
        }
    }

    private boolean isPast(ByteSink bound, int rowPosition) {
        int order = rows.writePrimaryKeyAt(rowKey.clear(), rowPosition).compareTo(bound);
        return step > 0 ? order >= 0 : order < 0;
    }

    @Override
    public long pointer() {
        return RecordPointer.of(rows.page().number(), index);
    }

    @Override
    public void close() {
        lookedUp = false;
        rowsLeftOnPage = 0;
        onLastPage = true;
        rows.close();
    }
}
