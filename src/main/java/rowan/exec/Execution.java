package rowan.exec;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.sort.MemoryBudget;
import rowan.sort.Sorter;
import rowan.sort.Spool;
import rowan.storage.Pager;
import rowan.storage.StorageFile;
import rowan.value.Cell;
import rowan.value.Slots;
import rowan.value.Value;

/**
 * What the operators of one compiled statement share. It is made with the statement, and each run of that lies between
 * {@link #begin} and {@link #end}.
 */
public final class Execution {
    private static final long MOST_MEMORY = 512L << 20;
    /** Few, since one row of large values can take a tenth of a second. */
    private static final int TICKS_PER_CHECK = 32;

    private static final long NOT_READ = Long.MIN_VALUE;

    private final Slots slots;
    private final MemoryBudget memory;
    private final List<Runnable> atEnd = new ArrayList<>();
    private final List<Cell> views = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private @Nullable Pager pager;
    private Cancellation cancellation = new Cancellation();
    private int ticksLeft;
    private boolean ownsSavepoint;
    private long now = NOT_READ;

    /** @param memoryBytes how much the statement's operators may hold in all, before they spill to temporary files */
    public Execution(Slots slots, long memoryBytes) {
        this.slots = slots;
        this.memory = new MemoryBudget(memoryBytes);
    }

    /** A budget that leaves most of the heap to the buffer pool and the application. */
    public static long defaultMemory() {
        return Math.min(Runtime.getRuntime().maxMemory() / 4, MOST_MEMORY);
    }

    /** Starts a run in the pager's transaction. */
    public void begin(Pager active, Cancellation stopper) {
        if (pager != active) {
            pager = active;
        }
        if (cancellation != stopper) {
            cancellation = stopper;
        }
        ticksLeft = TICKS_PER_CHECK;
        ownsSavepoint = false;
        now = NOT_READ;
        warnings.clear();
    }

    /** Says that the pager's innermost savepoint is there to undo this run, and nothing more. */
    public void ownSavepoint() {
        ownsSavepoint = true;
    }

    /**
     * Says, just before a change, whether it is the run's last, with nothing after it that can fail. If so there will be
     * nothing to undo, so its pages are not copied first, and it is too late to cancel.
     */
    public void beforeChange(boolean isLast) {
        if (ownsSavepoint) {
            pager().setUndoWaived(isLast);
            ticksLeft = isLast ? Integer.MAX_VALUE : Math.min(ticksLeft, TICKS_PER_CHECK);
        }
    }

    /** Ends a run, after its statement is closed. */
    public void end() {
        for (int i = 0; i < atEnd.size(); i++) {
            atEnd.get(i).run();
        }
        for (int i = 0; i < views.size(); i++) {
            Rows.dropLargeView(views.get(i));
        }
    }

    /** Has every {@link #end} drop something that outlasts its operator's closing, such as a subquery's answer. */
    public void atEachEnd(Runnable drop) {
        atEnd.add(drop);
    }

    /** Has every {@link #end} see that a cell of text or a blob does not keep a large buffer alive. */
    public void dropViewAtEachEnd(Cell cell) {
        views.add(cell);
    }

    public Pager pager() {
        if (pager == null) {
            throw new IllegalStateException("no run has begun");
        }
        return pager;
    }

    public Slots slots() {
        return slots;
    }

    public MemoryBudget memory() {
        return memory;
    }

    /** Every loop calls this for each row, so that the statement can be stopped. */
    public void tick() {
        if (--ticksLeft <= 0) {
            ticksLeft = TICKS_PER_CHECK;
            cancellation.check();
        }
    }

    public void warn(String message) {
        warnings.add(message);
    }

    /** The warnings of the latest run. */
    public List<String> warnings() {
        return warnings.isEmpty() ? List.of() : List.copyOf(warnings);
    }

    /** The local time in microseconds, which stands still during a run. */
    public long now() {
        if (now == NOT_READ) {
            now = Value.toMicros(LocalDateTime.now(ZoneId.systemDefault()));
        }
        return now;
    }

    public Supplier<StorageFile> temporaryFiles() {
        return () -> pager().store().temporaryFile();
    }

    public Sorter newSorter() {
        return new Sorter(temporaryFiles(), memory.newShare(), () -> cancellation.check());
    }

    public Spool newSpool() {
        return new Spool(temporaryFiles(), memory.newShare());
    }
}
