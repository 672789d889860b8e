package rowan.expr;

import rowan.value.Cell;

/**
 * One aggregate's state for any number of groups, which are numbered from 0. The state lies in arrays indexed by group,
 * so a group costs no object. Choosing and ordering the rows is the caller's job.
 */
public abstract class Accumulator {
    /** Arrays up to this size are kept for the next use. */
    private static final int KEPT_GROUPS = 1024;

    protected final Cell out = new Cell();
    /** What the groups hold outside the arrays. */
    protected long extraBytes;

    private final int bytesPerGroup;
    private int capacity;
    private int groups;

    protected Accumulator(int bytesPerGroup) {
        this.bytesPerGroup = bytesPerGroup;
    }

    /** Makes the groups below {@code count} usable. Those that are new are empty. */
    public final void ensureGroups(int count) {
        if (count > groups) {
            if (count > capacity) {
                capacity = Math.max(count, 2 * capacity);
                resize(capacity);
            }
            for (; groups < count; groups++) {
                empty(groups);
            }
        }
    }

    /** Takes in a row, unless its value is null, and keeps no view of the cells. */
    public abstract void add(int group, Cell[] arguments);

    /** Takes in the rows of another group, as if they came next. That group stays as it is. */
    public abstract void merge(int into, int from);

    /** The aggregate of the group's rows so far, valid until the next call on this accumulator. */
    public abstract Cell result(int group);

    /** Makes one group usable and empty. */
    public final void reset(int group) {
        ensureGroups(group + 1);
        empty(group);
    }

    /** Forgets all groups. */
    public final void clear() {
        if (capacity > KEPT_GROUPS || extraBytes > 0) {
            capacity = 0;
            resize(0);
        }
        groups = 0;
        extraBytes = 0;
    }

    public long memoryBytes() {
        return (long) capacity * bytesPerGroup + extraBytes;
    }

    /** Gives the arrays this length, keeping what fits. */
    protected abstract void resize(int length);

    /** Gives the group the state of no rows. */
    protected abstract void empty(int group);
}
