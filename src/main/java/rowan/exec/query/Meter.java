package rowan.exec.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.plan.explain.Actuals;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * Measures one step of a statement for {@code explain analyze}. Meters nest as the steps call one another. Time counts
 * for every meter that is entered, and pages and spills only for the innermost.
 */
public final class Meter {
    /** The meters of one statement that are entered now. */
    static final class Stack {
        private final Execution execution;
        private final Deque<Meter> entered = new ArrayDeque<>();

        Stack(Execution execution) {
            this.execution = execution;
        }
    }

    private final @Nullable Stack stack;
    private final Counters pages = new Counters();
    private final Trace distinctPages = new Trace(0, false);
    private long spilledBytes;
    private long nanos;
    private long rows;
    private long runs;

    /** @param stack null if nothing is to be measured */
    Meter(@Nullable Stack stack) {
        this.stack = stack;
    }

    public void enter() {
        if (stack == null) {
            return;
        }
        Meter outer = stack.entered.peek();
        if (outer != null) {
            outer.stopCounting(stack.execution);
        }
        stack.entered.push(this);
        startCounting(stack.execution);
        nanos -= System.nanoTime();
    }

    public void leave() {
        if (stack == null) {
            return;
        }
        nanos += System.nanoTime();
        stack.entered.pop().stopCounting(stack.execution);
        Meter outer = stack.entered.peek();
        if (outer != null) {
            outer.startCounting(stack.execution);
        }
    }

    public void countRun() {
        runs++;
    }

    public void countRows(long count) {
        rows += count;
    }

    /** Null unless the statement is being analyzed. */
    public @Nullable Actuals actuals() {
        if (stack == null) {
            return null;
        }
        Map<String, Long> counts = new LinkedHashMap<>();
        for (PageKind kind : PageKind.values()) {
            counts.put(kind.label(), pages.accesses(kind));
        }
        counts.put("distinct pages", (long) distinctPages.distinctPages());
        counts.put("splits", pages.splits());
        counts.put("merges", pages.merges());
        counts.put("redistributions", pages.redistributions());
        counts.put("spilled bytes", spilledBytes);
        counts.values().removeIf(count -> count == 0);
        return new Actuals(rows, runs, nanos, counts);
    }

    /** The operator, with all that it does measured. */
    Operator around(Operator operator) {
        return new Measured(operator);
    }

    private void startCounting(Execution execution) {
        Pager pager = execution.pager();
        pages.subtract(pager.counters());
        spilledBytes -= execution.memory().spilledBytes();
        Trace usersTrace = pager.trace();
        if (usersTrace == null) {
            pager.setTrace(distinctPages);
        } else {
            usersTrace.setFollower(distinctPages);
        }
    }

    private void stopCounting(Execution execution) {
        Pager pager = execution.pager();
        pages.add(pager.counters());
        spilledBytes += execution.memory().spilledBytes();
        Trace trace = pager.trace();
        if (trace == distinctPages) {
            pager.setTrace(null);
        } else if (trace != null) {
            trace.setFollower(null);
        }
    }

    private final class Measured implements Operator {
        private final Operator operator;

        Measured(Operator operator) {
            this.operator = operator;
        }

        @Override
        public void open() {
            countRun();
            enter();
            try {
                operator.open();
            } finally {
                leave();
            }
        }

        @Override
        public boolean next() {
            enter();
            try {
                boolean hasRow = operator.next();
                countRows(hasRow ? 1 : 0);
                return hasRow;
            } finally {
                leave();
            }
        }

        @Override
        public void close() {
            operator.close();
        }
    }
}
