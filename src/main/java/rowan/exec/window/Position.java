package rowan.exec.window;

/** The current row of a partition, and its group of peers. */
final class Position {
    private final Partition partition;
    private final GroupCursor groups;
    private long row;
    private long group;
    private long groupStart;
    private long groupEnd;

    Position(Partition partition) {
        this.partition = partition;
        this.groups = new GroupCursor(partition);
    }

    /** Moves to before the first row. */
    void reset() {
        groups.reset();
        row = -1;
        group = -1;
        groupEnd = 0;
    }

    boolean advance() {
        if (row + 1 == partition.size()) {
            return false;
        }
        if (++row == groupEnd) {
            groupStart = row;
            groupEnd = groups.startOf(++group + 1);
        }
        return true;
    }

    /** Puts the current row in the input's cells. */
    void load() {
        partition.load(row);
    }

    Partition partition() {
        return partition;
    }

    long row() {
        return row;
    }

    long group() {
        return group;
    }

    long groupStart() {
        return groupStart;
    }

    /** The row after the last peer. */
    long groupEnd() {
        return groupEnd;
    }
}
