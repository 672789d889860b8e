package rowan.table;

import rowan.btree.KeyRange;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.KeyEncoding;

/**
 * The rows that a cursor is to find in an index: equalities on its first columns, then bounds on the next. A new or
 * cleared range is everything. Once it has been used, it must be cleared before it is changed.
 *
 * <p>Callers speak of values, each in its column's family, which are encoded at once. This class turns them into one
 * interval of keys, from {@link #start} up to but not including {@link #end}, whichever way the column runs.
 */
public final class IndexRange {
    private final IndexKey key;
    private final Cell nullValue = new Cell();
    private final ByteSink prefix = new ByteSink();
    private final ByteSink start = new ByteSink();
    private final ByteSink end = new ByteSink();
    private final KeyRange keys = new KeyRange();
    private int equalities;
    /** Set if the range cannot be looked up as one key, even with an equality on every column. */
    private boolean needsBounds;

    private boolean closed;
    private boolean excludesNull;
    private boolean empty;

    public IndexRange(TableLayout table, int index) {
        key = new IndexKey(table, index);
    }

    public IndexRange clear() {
        prefix.clear();
        start.clear();
        end.clear();
        equalities = 0;
        needsBounds = false;
        excludesNull = false;
        empty = false;
        closed = false;
        return this;
    }

    /** The next key column is this value. A null asks for the rows where it is null. */
    public IndexRange equal(Cell value) {
        key.writePart(prefix, equalities++, value);
        needsBounds |= value.isNull();
        return this;
    }

    /** The column after the equalities is above this value. No null is, and nothing is above a null. */
    public IndexRange above(Cell value, boolean inclusive) {
        return bound(!key.isDescending(equalities), value, inclusive);
    }

    /** The column after the equalities is below this value. No null is, and nothing is below a null. */
    public IndexRange below(Cell value, boolean inclusive) {
        return bound(key.isDescending(equalities), value, inclusive);
    }

    /** The column after the equalities is not null. */
    public IndexRange notNull() {
        excludesNull = true;
        return this;
    }

    private IndexRange bound(boolean isStart, Cell value, boolean inclusive) {
        empty |= value.isNull();
        write(isStart, value, inclusive);
        return notNull();
    }

    private void write(boolean isStart, Cell value, boolean inclusive) {
        ByteSink bound = (isStart ? start : end).clear().put(prefix);
        key.writePart(bound, equalities, value);
        if (isStart != inclusive) {
            bound.put(KeyEncoding.AFTER);
        }
    }

    public boolean isEmpty() {
        return empty || (!isOneKey() && start().compareTo(end()) >= 0);
    }

    /** Compares two ranges of one index, neither empty, by which a scan in that direction enters first. */
    public int compareStart(IndexRange other, boolean backward) {
        return backward ? other.end().compareTo(end()) : start().compareTo(other.start());
    }

    /**
     * Becomes the part of the next range that a scan has not passed by the end of this one. If there is none, this is
     * empty but still ends where it did. So ranges that are taken in the order of {@link #compareStart} never repeat a
     * row.
     */
    public void takeRest(IndexRange next, boolean backward) {
        ByteSink near = backward ? end() : start();
        ByteSink far = backward ? start() : end();
        int direction = backward ? -1 : 1;
        near.clear().put(far);
        needsBounds = true;
        if (next.isEmpty()) {
            return;
        }
        ByteSink nextNear = backward ? next.end() : next.start();
        ByteSink nextFar = backward ? next.start() : next.end();
        if (direction * nextNear.compareTo(far) >= 0) {
            near.clear().put(nextNear);
            prefix.clear().put(next.prefix);
            equalities = next.equalities;
            needsBounds = next.needsBounds;
        }
        if (direction * nextFar.compareTo(far) > 0) {
            far.clear().put(nextFar);
        }
    }

    /** Whether the range is the one key {@link #prefix}, and that has no null. */
    boolean isOneKey() {
        return equalities == key.size() && !needsBounds;
    }

    ByteSink prefix() {
        return prefix;
    }

    /** No key in the range is less than this. */
    ByteSink start() {
        closeOpenSides();
        return start;
    }

    /** Every key in the range is less than this. */
    ByteSink end() {
        closeOpenSides();
        return end;
    }

    KeyRange toKeys() {
        closeOpenSides();
        return keys.from(start.array(), start.length(), true).to(end.array(), end.length(), false);
    }

    private void closeOpenSides() {
        if (closed) {
            return;
        }
        closed = true;
        if (excludesNull) {
            boolean nullsFirst = !key.isDescending(equalities);
            if ((nullsFirst ? start : end).length() == 0) {
                write(nullsFirst, nullValue, false);
            }
        }
        if (start.length() == 0) {
            start.put(prefix);
        }
        if (end.length() == 0) {
            end.put(prefix).put(KeyEncoding.AFTER);
        }
    }
}
