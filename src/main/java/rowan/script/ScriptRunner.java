package rowan.script;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowan.engine.Connection;
import rowan.engine.Failures;
import rowan.engine.Result;
import rowan.sql.Tokens;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Runs scripts on a connection, and prints their results and errors.
 *
 * <p>Consecutive statements share one transaction, so a script needs no {@code begin} to be fast. That transaction is
 * synced before any later output leaves the process, whenever input stalls, and at the script's end. So what the user
 * has seen survives a crash, and what survives is a prefix of the script.
 */
public final class ScriptRunner {
    /** Output costs a sync, so a stream of small results is shown in bursts this far apart. */
    private static final long BURST_NANOS = 100_000_000;

    private final Output out;
    private final Output err;
    private volatile Connection connection;
    private ResultPrinter printer = Format.TABLE.printer(true);
    private @Nullable Consumer<Runnable> watcher;
    private boolean keepGoing;
    private boolean reportsStatus;
    private boolean timed;

    /** How many scripts are running, one inside another. */
    private int depth;

    /** The depth of the script whose next result ends the redirection, or 0 if none does. */
    private int onceDepth;

    private boolean hasRunSinceRedirection;

    private long failures;
    /** An error has ended all the scripts that are running. */
    private boolean halted;

    private boolean stopped;
    private volatile boolean interrupted;
    /** The thread that is running a script. */
    private @Nullable Thread worker;

    private long lastBurst = System.nanoTime() - BURST_NANOS;

    public ScriptRunner(Connection connection, OutputStream out, OutputStream err) {
        this.connection = connection;
        this.out = new Output(out, this::sync);
        this.err = new Output(err, this::sync);
    }

    public Connection connection() {
        return connection;
    }

    /** Has the rest of every running script work on another connection. The caller closes the old one. */
    public void setConnection(Connection other) {
        other.setBatching(depth > 0);
        connection = other;
    }

    /** Where results go. */
    public Output out() {
        return out;
    }

    /** Sends results to a file, which is closed when that ends: if it is for once, after the next statement or output. */
    public void redirect(OutputStream file, String name, boolean once) {
        out.redirect(new Redirection(file, name));
        onceDepth = once ? depth : 0;
        hasRunSinceRedirection = false;
    }

    public void endRedirection() {
        onceDepth = 0;
        out.redirect(null);
    }

    public void setPrinter(ResultPrinter resultPrinter) {
        printer = resultPrinter;
    }

    public void setKeepGoing(boolean on) {
        keepGoing = on;
    }

    /** Whether each statement outside a nested script is followed by a line such as "3 rows". */
    public void setReportsStatus(boolean on) {
        reportsStatus = on;
    }

    /** Whether each statement is followed by the time that it took to run, print and become durable. */
    public void setTimed(boolean on) {
        timed = on;
    }

    /** Wraps a script's input, so that nothing waits unsynced or unshown while the script does. */
    public InputStream syncingOnStall(InputStream in) {
        return new ScriptInput(in, this::acknowledge);
    }

    /** Runs a whole script, and tells whether all went well. Foreign keys that it turned off are checked at its end. */
    public boolean run(Script script, @Nullable String name) {
        return run(script, name, connection.foreignKeys());
    }

    /** Runs what later input continues, such as a line at the prompt. */
    public boolean runFragment(Script script) {
        return run(script, null, false);
    }

    private boolean run(Script script, @Nullable String name, boolean restoresForeignKeys) {
        long failuresBefore = failures;
        if (depth++ == 0) {
            halted = false;
            setWorker(Thread.currentThread());
            connection.setBatching(true);
        }
        try {
            boolean more = true;
            while (more && !halted && !stopped) {
                more = step(script, name);
                if (depth <= onceDepth && (hasRunSinceRedirection || !out.isAtStart())) {
                    endRedirection();
                }
            }
            if (restoresForeignKeys) {
                restoreForeignKeys(name);
            }
            if (depth == 1) {
                acknowledge();
            }
        } catch (RowanException e) {
            report(e, name);
        } finally {
            if (--depth == 0) {
                setWorker(null);
                connection.setBatching(false);
            }
        }
        return failures == failuresBefore;
    }

    private boolean step(Script script, @Nullable String name) {
        try {
            checkInterrupt();
            return script.runNext(this);
        } catch (RowanException e) {
            report(e, name);
            return true;
        }
    }

    /** Ends the last fragment, and tells whether that went well. A transaction that is still open is rolled back. */
    public boolean finish() {
        long failuresBefore = failures;
        restoreForeignKeys(null);
        try {
            endRedirection();
        } catch (RowanException e) {
            report(e, null);
        }
        if (connection.inTransaction()) {
            connection.rollback();
            notice("warning: the open transaction was rolled back");
        }
        return failures == failuresBefore;
    }

    private void restoreForeignKeys(@Nullable String name) {
        if (!halted) {
            try {
                connection.setForeignKeys(true);
            } catch (RowanException e) {
                report(e, name);
            }
        }
        if (!connection.foreignKeys()) {
            connection.rollback();
            notice("warning: the transaction in which foreign keys were off was rolled back");
        }
    }

    /** Runs one statement, and prints its warnings and rows. */
    public void execute(Tokens statement) {
        hasRunSinceRedirection = true;
        if (watcher == null) {
            executeUnwatched(statement);
        } else {
            watcher.accept(() -> executeUnwatched(statement));
        }
    }

    /** Hands each later statement to a watcher, which must run it and may do more before and after. */
    public void setWatcher(@Nullable Consumer<Runnable> statementWatcher) {
        watcher = statementWatcher;
    }

    private void executeUnwatched(Tokens statement) {
        // A query that starts after a sync can stream; one that reads unsynced pages is spooled at its first flush.
        if (!out.isEmpty() || statement.is(0, "select") || statement.is(0, "with")) {
            acknowledgeIfDue();
        }
        long start = timed ? out.workingNanos() : 0;
        try (Result result = connection.execute(statement)) {
            print(result);
            if (reportsStatus && depth == 1 && result.plan() == null) {
                notice(status(result));
            }
        } catch (OutOfMemoryError whilePrinting) {
            throw statement.locate(Failures.translate(whilePrinting));
        }
        if (timed) {
            acknowledge();
            notice(String.format(Locale.ROOT, "time: %.3f ms", (out.workingNanos() - start) / 1e6));
        }
    }

    public void print(Result result) {
        if (result.hasRows()) {
            printer.print(result, out);
        }
        for (int i = 0; i < result.warnings().size(); i++) {
            notice("warning: " + ControlCharacters.escape(result.warnings().get(i)));
        }
    }

    private static String status(Result result) {
        long rows = result.hasRows() ? result.rowsRead() : result.updateCount();
        String count = rows + (rows == 1 ? " row" : " rows");
        if (result.hasRows()) {
            return "(" + count + ")";
        }
        return result.isChange() ? count + " changed" : "ok";
    }

    /** Says what a command did, where statements say so too. */
    public void status(String line) {
        if (reportsStatus && depth == 1) {
            notice(ControlCharacters.escape(line));
        }
    }

    /** Prints to standard error, after all earlier output. */
    public void notice(String line) {
        out.flush();
        err.println(line);
        err.flush();
    }

    /** Ends every running script, and any later one, without an error. */
    public void stop() {
        stopped = true;
    }

    /** Cancels the running statement or command, and ends every running script with an error. Any thread may call it. */
    public synchronized void interrupt() {
        if (worker != null) {
            interrupted = true;
            connection.cancel();
            // This also ends a wait for the writer's lock, and reaches a command between two of its statements.
            worker.interrupt();
        }
    }

    /** No interrupt outlasts the script that it was meant for. */
    private synchronized void setWorker(@Nullable Thread thread) {
        if (interrupted) {
            interrupted = false;
            Thread.interrupted();
        }
        worker = thread;
    }

    /** Fails if {@link #interrupt} has been called. Long work outside any one statement calls it as it goes. */
    public void checkInterrupt() {
        if (interrupted) {
            throw new RowanException(SqlState.CANCELED, "the script was canceled");
        }
    }

    /** Whether an error cut the last script short. */
    public boolean isHalted() {
        return halted;
    }

    public boolean isStopped() {
        return stopped;
    }

    private void report(RowanException error, @Nullable String name) {
        failures++;
        SqlState state = error.state();
        // After these, earlier statements or the rest of the input may be lost, and to go on would leave a gap.
        halted |= !keepGoing || state == SqlState.IO_ERROR || state == SqlState.DISK_FULL || interrupted;
        String text = ErrorReport.of(error, name);
        try {
            acknowledge();
        } catch (RowanException syncFailure) {
            halted = true;
            text += "\n" + ErrorReport.of(syncFailure, name);
        }
        notice(text);
    }

    private void acknowledgeIfDue() {
        if (System.nanoTime() - lastBurst >= BURST_NANOS) {
            boolean showsOutput = !out.isEmpty();
            acknowledge();
            // The first result after a pause is shown at once: only the next ones wait.
            if (showsOutput) {
                lastBurst = System.nanoTime();
            }
        }
    }

    private void acknowledge() {
        out.flush();
        sync();
    }

    private void sync() {
        try {
            connection.sync();
        } catch (RowanException e) {
            halted = true;
            throw e.hint() != null
                    ? e
                    : e.withHint(
                            "the script's latest changes are lost, but none from before its last output or commit");
        }
    }
}
