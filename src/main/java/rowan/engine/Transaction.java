package rowan.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rowan.exec.Cancellation;
import rowan.storage.Pager;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A connection's transaction, and the bracket around each statement that makes it atomic.
 *
 * <p>A transaction takes its snapshot at its first statement, and the one writer's lock at its first write. That lock is
 * refused if anyone has committed since the snapshot, so every schedule is serial.
 */
final class Transaction {
    /** In place of a savepoint: the statement began the transaction, so undoing it is a rollback. */
    private static final int WHOLE = -1;

    private enum State {
        NONE,
        /** Begun by a writing statement, and ended with it. */
        STATEMENT,
        /** Begun by a writing statement, and shared by those that follow until a sync. */
        BATCH,
        /** Ended by the user. */
        EXPLICIT
    }

    private final Lanes lanes;
    private final Settings settings;
    private final StatementCompiler compiler;

    /** The user's savepoints. While the pager is writing, the one at each position is its savepoint of that level. */
    private final List<String> savepoints = new ArrayList<>();

    private State state = State.NONE;
    private boolean autoCommit = true;
    private boolean batching;
    private boolean readOnly;
    /** How many writing statements are under way, one inside another. */
    private int depth;

    private boolean begunByForeignKeys;
    /** Whether there may be rows, now or at a savepoint, whose foreign keys have not been checked. */
    private boolean hasUncheckedRows;

    Transaction(Lanes lanes, Settings settings, StatementCompiler compiler) {
        this.lanes = lanes;
        this.settings = settings;
        this.compiler = compiler;
    }

    /** Starts a statement that only reads. {@link #finishReading} ends it, perhaps after other statements. */
    Lane startReading() {
        Lane lane = startStatement();
        if (!lane.pager.isActive()) {
            lane.pager.beginRead();
        }
        return lane;
    }

    void finishReading(Lane lane) {
        lane.reader = null;
        if (lane != lanes.current()) {
            lanes.recycle(lane);
        } else if (state == State.NONE) {
            lane.pager.end();
        } else if (lane.pager.pinnedCount() > 0) {
            lane.pager.unpinAll();
        }
    }

    /** Starts a statement that writes, and returns the mark to give to {@link #finishWriting} or {@link #undo}. */
    int startWriting() {
        if (readOnly || settings.readOnly()) {
            String subject = readOnly ? "transaction" : "connection";
            throw new RowanException(SqlState.READ_ONLY, "cannot write: the " + subject + " is read-only");
        }
        Pager pager = startStatement().pager;
        if (!pager.isWriting()) {
            pager.setBusyTimeout(settings.busyTimeout());
            pager.beginWrite();
            for (int level = 0; level < savepoints.size(); level++) {
                pager.savepoint();
            }
        }
        int mark = WHOLE;
        if (state == State.NONE) {
            state = batching ? State.BATCH : State.STATEMENT;
        } else {
            mark = pager.savepoint();
        }
        depth++;
        return mark;
    }

    void finishWriting(int mark) {
        depth--;
        vacate();
        if (mark != WHOLE) {
            lanes.pager().release(mark);
        } else if (state == State.STATEMENT) {
            commit();
        }
    }

    /** Whether the statement that is writing has a savepoint of its own. */
    static boolean isSavepoint(int mark) {
        return mark != WHOLE;
    }

    /** Moves a statement's savepoint to the present, so that {@link #undo} leaves what it has done so far. */
    void advance(int mark) {
        lanes.pager().release(mark);
        lanes.pager().savepoint();
    }

    /** Takes back everything since {@link #startWriting}. */
    void undo(int mark) {
        depth--;
        if (mark == WHOLE || state == State.NONE) {
            discard();
        } else {
            rollbackToLevel(mark);
            lanes.pager().release(mark);
        }
    }

    /** Does the work as one statement that only reads. */
    <T extends @Nullable Object> T read(Function<Snapshot, T> work) {
        Lane lane = startReading();
        try {
            return work.apply(new Snapshot(lane.pager, compiler.catalog()));
        } finally {
            finishReading(lane);
        }
    }

    /** Does the work as one statement that writes. */
    <T extends @Nullable Object> T write(Function<Snapshot, T> work) {
        int mark = startWriting();
        T answer;
        try {
            answer = work.apply(new Snapshot(lanes.pager(), compiler.catalog()));
            vacate();
            lanes.pager().unpinAll();
        } catch (RuntimeException | Error e) {
            undo(mark);
            throw e;
        }
        finishWriting(mark);
        return answer;
    }

    private Lane startStatement() {
        if (lanes.mustDrain() && Thread.currentThread().isInterrupted()) {
            // Or else the interrupt would fail the open result as well.
            throw Cancellation.interrupted();
        }
        beginUnlessAutoCommit();
        return startClock();
    }

    /** Makes the work that follows the object of a cancel or a timeout. */
    Lane startClock() {
        vacate();
        Lane lane = lanes.current();
        lane.cancellation.start(settings.statementTimeout());
        lanes.markBusy(lane);
        return lane;
    }

    private void vacate() {
        lanes.vacate(state != State.NONE);
    }

    private void beginUnlessAutoCommit() {
        if (!autoCommit && state != State.EXPLICIT) {
            begin(false);
        }
    }

    boolean isOpen() {
        return state != State.NONE;
    }

    boolean isExplicit() {
        return state == State.EXPLICIT;
    }

    void begin(boolean onlyReads) {
        refuseInsideStatement();
        if (state != State.EXPLICIT) {
            // A later rollback must not take the batch with it.
            sync();
            vacate();
            state = State.EXPLICIT;
            readOnly = onlyReads;
        }
        // After a begin, nothing but the user's commit may commit.
        begunByForeignKeys = false;
    }

    void commit() {
        refuseInsideStatement();
        if (state == State.NONE) {
            return;
        }
        vacate();
        try {
            checkForeignKeys();
            if (lanes.pager().isActive()) {
                lanes.pager().commit();
            }
        } finally {
            discard();
        }
    }

    /** Takes back what the user began. A batch is not the user's transaction, and stays. */
    void rollback() {
        refuseInsideStatement();
        if (state == State.EXPLICIT) {
            discard();
        }
    }

    /** Ends the transaction, and loses whatever it has not committed. */
    private void discard() {
        lanes.vacate(false);
        lanes.pager().end();
        savepoints.clear();
        state = State.NONE;
        readOnly = false;
        begunByForeignKeys = false;
        hasUncheckedRows = false;
        if (!settings.foreignKeys()) {
            settings.setForeignKeys(true);
        }
    }

    private void refuseInsideStatement() {
        if (depth > 0) {
            throw new RowanException(
                    SqlState.TRANSACTION_ACTIVE, "cannot control the transaction inside an atomic step");
        }
    }

    boolean autoCommit() {
        return autoCommit;
    }

    void setAutoCommit(boolean on) {
        if (on && !autoCommit) {
            commit();
        }
        autoCommit = on;
    }

    void setBatching(boolean on) {
        batching = on;
        if (!on) {
            sync();
        }
    }

    void sync() {
        if (state == State.BATCH && depth == 0) {
            commit();
        }
    }

    void savepoint(String name) {
        requireExplicit("savepoint");
        if (lanes.pager().isWriting()) {
            lanes.pager().savepoint();
        }
        savepoints.add(name);
    }

    void rollbackTo(String name) {
        requireExplicit("rollback to");
        int level = level(name);
        if (lanes.pager().isWriting()) {
            rollbackToLevel(level);
        }
        savepoints.subList(level + 1, savepoints.size()).clear();
    }

    void release(String name) {
        requireExplicit("release");
        int level = level(name);
        if (lanes.pager().isWriting()) {
            lanes.pager().release(level);
        }
        savepoints.subList(level, savepoints.size()).clear();
    }

    private void rollbackToLevel(int level) {
        vacate();
        try {
            lanes.pager().rollbackTo(level);
        } catch (RuntimeException | Error e) {
            // Half of a statement must never be committed.
            discard();
            throw Failures.translate(e).withHint("the whole transaction was rolled back");
        }
    }

    private void requireExplicit(String command) {
        refuseInsideStatement();
        beginUnlessAutoCommit();
        if (state != State.EXPLICIT) {
            throw new RowanException(SqlState.NO_TRANSACTION, command + " works only in a transaction")
                    .withHint("start one with begin");
        }
    }

    private int level(String name) {
        for (int level = savepoints.size() - 1; level >= 0; level--) {
            if (Names.same(savepoints.get(level), name)) {
                return level;
            }
        }
        throw new RowanException(SqlState.UNDEFINED_SAVEPOINT, "there is no savepoint named " + name)
                .withHint(Names.didYouMean(name, savepoints));
    }

    /** Foreign keys are off only inside a transaction, which checks them before it commits. */
    void setForeignKeys(boolean on) {
        refuseInsideStatement();
        if (on == settings.foreignKeys()) {
            return;
        }
        if (on) {
            checkForeignKeys();
            hasUncheckedRows = !savepoints.isEmpty();
        } else {
            boolean begins = autoCommit && state != State.EXPLICIT;
            begin(false);
            begunByForeignKeys = begins;
            hasUncheckedRows = true;
        }
        settings.setForeignKeys(on);
        if (on && begunByForeignKeys) {
            commit();
        }
    }

    private void checkForeignKeys() {
        if (hasUncheckedRows && lanes.pager().isWriting()) {
            read(snapshot -> {
                compiler.checkForeignKeys();
                return snapshot;
            });
        }
    }
}
