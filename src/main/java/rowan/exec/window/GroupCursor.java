package rowan.exec.window;

/** Finds where a group of peers starts, by walking from the group that it found last. */
final class GroupCursor {
    private final Partition partition;
    private long group;
    private long start;

    GroupCursor(Partition partition) {
        this.partition = partition;
    }

    void reset() {
        group = 0;
        start = 0;
    }

    /** The group's first row; 0 for one before the first group, and the partition's size for one after the last. */
    long startOf(long wanted) {
        while (group < wanted && start < partition.size()) {
            do {
                start++;
            } while (!partition.startsGroup(start));
            group++;
        }
        while (group > wanted && start > 0) {
            do {
                start--;
            } while (!partition.startsGroup(start));
            group--;
        }
        return start;
    }
}
