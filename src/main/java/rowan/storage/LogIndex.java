package rowan.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where in the log each committed version of a page lies. It is kept in memory only; recovery builds it again. */
final class LogIndex {
    private static final int FIRST_CAPACITY = 64;

    private final PageMap slots = new PageMap();
    private @Nullable Entry[] newest = new Entry[FIRST_CAPACITY];

    /** One version of a page, and the chain of those before it. */
    record Entry(long version, long frame, @Nullable Entry earlier) {}

    void add(int page, long version, long frame) {
        int slot = (int) slots.get(page);
        if (slot == PageMap.ABSENT) {
            slot = slots.size();
            slots.put(page, slot);
            if (slot == newest.length) {
                newest = Arrays.copyOf(newest, 2 * slot);
            }
        }
        newest[slot] = new Entry(version, frame, newest[slot]);
    }

    @Nullable
    Entry newest(int page) {
        long slot = slots.get(page);
        return slot == PageMap.ABSENT ? null : newest[(int) slot];
    }

    int[] sortedPages() {
        return slots.sortedPages();
    }

    void clear() {
        slots.clear();
        newest = new Entry[FIRST_CAPACITY];
    }
}
