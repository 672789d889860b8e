package rowan.jdbc;

import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.engine.Settings;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A connection, which threads may share. The engine's connection is for one thread at a time, so each call that reaches
 * it holds {@link #lock}. Setting a parameter and getting a column do not reach it, and take no lock.
 */
final class JdbcConnection extends ConnectionBase {
    final Object lock = new Object();
    final rowan.engine.Connection engine;
    final Address address;

    private final Lease lease;
    private final boolean openedReadOnly;
    /** Prepared statements whose batches may hold a temporary file. */
    private final Set<rowan.engine.PreparedStatement> batching = new HashSet<>();

    /** Keeps a cancel from landing on the statement that follows the one it was meant for. */
    private final Object cancelLock = new Object();
    /** The statement that the engine last worked for. It is written under both locks, and read under either. */
    private @Nullable JdbcStatement active;

    private int savepoints;
    private volatile boolean closed;

    private record Mark(
            JdbcConnection owner, int id, @Nullable String name) implements Savepoint {
        @Override
        public int getSavepointId() throws SQLException {
            if (name != null) {
                throw Errors.invalid("a named savepoint has no id");
            }
            return id;
        }

        @Override
        public String getSavepointName() throws SQLException {
            if (name == null) {
                throw Errors.invalid("the savepoint has no name");
            }
            return name;
        }

        /** Two savepoints may have one name, and the engine must tell them apart. */
        String label() {
            return (name == null ? "" : name) + "#" + id;
        }
    }

    private JdbcConnection(Address address, Lease lease) {
        this.address = address;
        this.lease = lease;
        engine = lease.database.connect();
        address.applyTo(engine.settings());
        openedReadOnly = engine.settings().readOnly();
    }

    static JdbcConnection open(String url, @Nullable Properties properties) throws SQLException {
        try {
            Address address = Address.parse(url, properties);
            // A bad value is refused before any file is made.
            address.applyTo(new Settings());
            return new JdbcConnection(address, Lease.take(address));
        } catch (RuntimeException e) {
            throw Errors.of(e);
        }
    }

    /** Uses the engine, under the lock. The paths that run for each row or statement spell this out instead. */
    <T extends @Nullable Object> T call(Supplier<T> work) throws SQLException {
        synchronized (lock) {
            requireOpen();
            try {
                activate(null);
                return work.get();
            } catch (RuntimeException e) {
                throw Errors.of(e);
            }
        }
    }

    void run(Runnable work) throws SQLException {
        call(() -> {
            work.run();
            return this;
        });
    }

    /** Says, under the lock, whom the engine is about to work for. */
    @SuppressWarnings("ReferenceEquality")
    void activate(@Nullable JdbcStatement statement) {
        if (active != statement) {
            synchronized (cancelLock) {
                active = statement;
            }
        }
    }

    void cancel(JdbcStatement statement) {
        synchronized (cancelLock) {
            if (statement.equals(active)) {
                engine.cancel();
            }
        }
    }

    void setBatching(rowan.engine.PreparedStatement statement, boolean hasBatch) {
        if (hasBatch) {
            batching.add(statement);
        } else {
            batching.remove(statement);
        }
    }

    @Override
    public Statement createStatement() throws SQLException {
        requireOpen();
        return new JdbcStatement(this);
    }

    @Override
    PreparedStatement prepare(String sql, KeyRequest keys) throws SQLException {
        JdbcStatement.requireText(sql);
        return call(() -> new JdbcPreparedStatement(
                this, keys.applyTo(engine.prepare(translated(sql)), engine), keys.isWanted()));
    }

    @Override
    public String nativeSQL(String sql) throws SQLException {
        JdbcStatement.requireText(sql);
        return call(() -> sql.indexOf('{') < 0 ? sql : translated(sql).source());
    }

    private Tokens translated(String sql) {
        return BraceEscapes.translate(Lexer.single(sql, engine.settings().dialect()));
    }

    @Override
    public DatabaseMetaData getMetaData() throws SQLException {
        requireOpen();
        return new JdbcDatabaseMetaData(this);
    }

    @Override
    public boolean getAutoCommit() throws SQLException {
        return call(engine::autoCommit);
    }

    @Override
    public void setAutoCommit(boolean on) throws SQLException {
        run(() -> engine.setAutoCommit(on));
    }

    @Override
    public void commit() throws SQLException {
        inTransaction("commit", engine::commit);
    }

    @Override
    public void rollback() throws SQLException {
        inTransaction("rollback", engine::rollback);
    }

    private void inTransaction(String what, Runnable work) throws SQLException {
        run(() -> {
            if (engine.autoCommit() && !engine.inTransaction()) {
                throw new RowanException(SqlState.NO_TRANSACTION, what + " works only in a transaction")
                        .withHint("call setAutoCommit(false) first");
            }
            work.run();
        });
    }

    @Override
    public Savepoint setSavepoint() throws SQLException {
        return setSavepoint(null);
    }

    @Override
    public Savepoint setSavepoint(@Nullable String name) throws SQLException {
        synchronized (lock) {
            Mark mark = new Mark(this, ++savepoints, name);
            inTransaction("a savepoint", () -> engine.savepoint(mark.label()));
            return mark;
        }
    }

    @Override
    public void rollback(Savepoint savepoint) throws SQLException {
        String label = labelOf(savepoint);
        inTransaction("rollback", () -> engine.rollbackTo(label));
    }

    @Override
    public void releaseSavepoint(Savepoint savepoint) throws SQLException {
        String label = labelOf(savepoint);
        inTransaction("a savepoint", () -> engine.release(label));
    }

    private String labelOf(Savepoint savepoint) throws SQLException {
        if (savepoint instanceof Mark mark && mark.owner().equals(this)) {
            return mark.label();
        }
        throw Errors.of(SqlState.UNDEFINED_SAVEPOINT, "the savepoint does not belong to this connection");
    }

    @Override
    public boolean isReadOnly() throws SQLException {
        return call(() -> engine.settings().readOnly());
    }

    /** A pool resets this to false, which must not undo what the URL asked for. */
    @Override
    public void setReadOnly(boolean on) throws SQLException {
        run(() -> engine.settings().setReadOnly(on || openedReadOnly));
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    /** Rolls back an open transaction. */
    @Override
    public void close() throws SQLException {
        synchronized (lock) {
            closed = true;
            try {
                release();
            } catch (RuntimeException e) {
                throw Errors.of(e);
            }
        }
    }

    @Override
    public void abort(@Nullable Executor executor) throws SQLException {
        if (executor == null) {
            throw Errors.invalid("the executor is null");
        }
        closed = true;
        engine.cancel();
        executor.execute(() -> {
            synchronized (lock) {
                release();
            }
        });
    }

    private void release() {
        if (engine.isClosed()) {
            return;
        }
        try {
            engine.close();
            for (rowan.engine.PreparedStatement statement : batching) {
                statement.close();
            }
        } finally {
            lease.release();
        }
    }
}
