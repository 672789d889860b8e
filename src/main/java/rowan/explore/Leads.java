package rowan.explore;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;

/**
 * The record pointers that a search has read and not yet followed. It may follow them in the order of their keys, and so
 * come back to a data page, or sort them first and read each page once.
 */
final class Leads {
    /** For each data page, the runs of neighbouring pointers that lead to it, in the order in which they were read. */
    private final Map<Integer, Deque<Run>> runs = new HashMap<>();

    private int lastPage;

    /** Some rows of one data page, and the keys that point to them. */
    static final class Run {
        final BitSet rows = new BitSet();
        final Set<Place> keys = new HashSet<>();
    }

    void add(Place key, List<Long> pointers) {
        for (long pointer : pointers) {
            int page = RecordPointer.page(pointer);
            Deque<Run> own = runs.computeIfAbsent(page, absent -> new ArrayDeque<>());
            if (page != lastPage) {
                own.add(new Run());
            }
            own.getLast().rows.set(RecordPointer.index(pointer));
            own.getLast().keys.add(key);
            lastPage = page;
        }
    }

    /** Takes the pointers to a page: all of them, or only their first run if the search will be back for more. */
    Run follow(int page, boolean comesBack) {
        Run followed = new Run();
        Deque<Run> own = runs.getOrDefault(page, new ArrayDeque<>());
        for (int left = comesBack ? Math.min(1, own.size()) : own.size(); left > 0; left--) {
            Run run = own.remove();
            followed.rows.or(run.rows);
            followed.keys.addAll(run.keys);
        }
        lastPage = Pager.NO_PAGE;
        return followed;
    }

    void clear() {
        runs.clear();
        lastPage = Pager.NO_PAGE;
    }
}
