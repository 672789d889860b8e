package rowan.inspect;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rowan.engine.Connection;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.value.ControlCharacters;

/**
 * What some statements did to pages.
 *
 * @param steps the first of them, if the trace was cut
 * @param counters these go on past a cut, as do the trace's counts of distinct pages
 */
public record Recording(List<Step> steps, Trace trace, Counters counters) {
    /** Runs statements with a trace on. */
    public static Recording of(Connection connection, int mostSteps, Runnable statements) {
        Roots before = connection.read(Roots::of);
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
        boolean hidesChanges = trace.isCut() && counters.appends() + counters.writes() > 0;
        List<Step> steps = connection.read(now -> Attribution.steps(now, trace.events(), before, hidesChanges));
        return new Recording(steps, trace, counters);
    }

    public boolean changedPages() {
        return counters.appends() + counters.writes() > 0;
    }

    /** A line for each step, and then the totals. A page's contents are given again only when they have changed. */
    public void print(Pager pager, Consumer<String> lines) {
        Map<Integer, byte[]> shown = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            byte[] image = step.event().image();
            boolean isNew = image != null
                    && !Arrays.equals(image, shown.put(step.event().page(), image));
            String contents = image != null && isNew ? Contents.of(step.left(pager), step.owner()) : "";
            lines.accept(ControlCharacters.escape(
                    (i + 1) + ". " + step.title() + (contents.isEmpty() ? "" : ": " + contents)));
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
        if (changedPages()) {
            lines.accept(
                    "  " + Wording.count(counters.splits(), "split") + ", " + Wording.count(counters.merges(), "merge")
                            + ", " + Wording.count(counters.redistributions(), "redistribution"));
        }
    }

    private static String accesses(long accesses, int pages) {
        return Wording.count(accesses, "access", "accesses") + " to " + Wording.count(pages, "page");
    }
}
