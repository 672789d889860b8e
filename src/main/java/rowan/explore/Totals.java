package rowan.explore;

import java.util.LinkedHashMap;
import java.util.Map;
import rowan.inspect.Recording;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.storage.Trace;

/**
 * The page counts of a statement, which are whole even where its trace is cut.
 *
 * @param pages the distinct ones
 * @param pagesByKind the same, for each kind that was touched
 */
record Totals(
        long accesses, int pages, Map<String, Integer> pagesByKind, long splits, long merges, long redistributions) {

    static Totals of(Recording recording) {
        Trace trace = recording.trace();
        Map<String, Integer> byKind = new LinkedHashMap<>();
        for (PageKind kind : PageKind.values()) {
            if (trace.distinctPages(kind) > 0) {
                byKind.put(kind.label(), trace.distinctPages(kind));
            }
        }
        Counters counters = recording.counters();
        return new Totals(
                counters.accesses(),
                trace.distinctPages(),
                byKind,
                counters.splits(),
                counters.merges(),
                counters.redistributions());
    }
}
