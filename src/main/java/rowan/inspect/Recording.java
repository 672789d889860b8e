package rowan.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rowan.engine.Connection;
import rowan.script.TerminalText;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * What some statements did to pages.
 *
 * @param steps the first of them, if the trace was cut
 * @param counters these go on past a cut, as do the trace's counts of distinct pages
 */
public record Recording(List<Step> steps, Trace trace, Counters counters) {
    /**
     * Runs statements with a trace on.
     *
     * @param before the owners of the pages as the statements will find them
     */
    public static Recording of(Connection connection, Owners before, int mostSteps, Runnable statements) {
        Trace trace = new Trace(mostSteps, true);
        Counters start = connection.counters();
        connection.setTrace(trace);
        try {
            statements.run();
        } finally {
            connection.setTrace(null);
        }
        Counters counters = connection.counters();
        counters.subtract(start);
        boolean changed = counters.appends() > 0 || counters.writes() > 0;
        return new Recording(connection.read(now -> steps(now.pager(), trace, before, changed)), trace, counters);
    }

    /**
     * A page keeps the owner that it had before, until it is allocated anew. If that was for the last time, it has its
     * final owner from then on. Otherwise it lived only during the statements, and only a split tells whose it was.
     */
    private static List<Step> steps(Pager pager, Trace trace, Owners before, boolean changed) {
        List<Trace.Event> events = trace.events();
        Map<Integer, Integer> lastHandovers = new HashMap<>();
        for (int i = 0; i < events.size(); i++) {
            Trace.Action action = events.get(i).action();
            if (action == Trace.Action.APPEND || action == Trace.Action.FREE) {
                lastHandovers.put(events.get(i).page(), i);
            }
        }
        Owners after = lastHandovers.isEmpty() ? before : Owners.find(pager);
        Map<Integer, Owner> newOwners = new HashMap<>();
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            Trace.Event event = events.get(i);
            int page = event.page();
            boolean isFinal = lastHandovers.getOrDefault(page, i) <= i;
            if (event.action() == Trace.Action.APPEND) {
                boolean stays = isFinal && after.of(page) != Owner.Other.FREE_LIST;
                newOwners.put(page, stays ? after.of(page) : Owner.Other.UNKNOWN);
            }
            Owner owner = event.kind() == PageKind.FREE_LIST
                    ? Owner.Other.FREE_LIST
                    : newOwners.getOrDefault(page, before.of(page));
            if (event.action() == Trace.Action.SPLIT) {
                newOwners.put(event.otherPage(), owner);
            }
            steps.add(new Step(event, owner, isFinal && !(changed && trace.isCut())));
        }
        return steps;
    }

    /** A line for each step, and then the totals. A page's contents are given again only when they have changed. */
    public void print(Pager pager, Consumer<String> lines) {
        Map<Integer, byte[]> shown = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            byte[] image = step.event().image();
            boolean isNew = image != null
                    && !Arrays.equals(image, shown.put(step.event().page(), image));
            String contents = image != null && isNew ? Contents.of(pager, step, image) : "";
            lines.accept(
                    TerminalText.escape((i + 1) + ". " + step.title() + (contents.isEmpty() ? "" : ": " + contents)));
        }
        if (trace.isCut() && !steps.isEmpty()) {
            lines.accept("the trace is cut after " + Wording.count(steps.size(), "step") + "; the totals are whole");
        }
        lines.accept("total: " + accesses(counters.accesses(), trace.distinctPages()));
        for (PageKind kind : PageKind.values()) {
            if (counters.accesses(kind) > 0) {
                lines.accept("  " + kind.label() + ": " + accesses(counters.accesses(kind), trace.distinctPages(kind)));
            }
        }
        if (counters.writes() + counters.appends() > 0) {
            lines.accept(
                    "  " + Wording.count(counters.splits(), "split") + ", " + Wording.count(counters.merges(), "merge")
                            + ", " + Wording.count(counters.redistributions(), "redistribution"));
        }
    }

    private static String accesses(long accesses, int pages) {
        return Wording.count(accesses, "access", "accesses") + " to " + Wording.count(pages, "page");
    }
}
