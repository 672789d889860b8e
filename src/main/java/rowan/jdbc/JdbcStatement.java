package rowan.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.engine.Settings;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Runs SQL text, and holds what came of it. It is for one thread at a time, but for {@link #cancel} and closing. */
class JdbcStatement extends StatementBase {
    final JdbcConnection connection;

    /** The current result: rows, a count, or neither once they have run out. */
    private @Nullable JdbcResultSet resultSet;

    private long updateCount = -1;
    /** The results that follow the current one, when the text held several statements. */
    private @Nullable ArrayDeque<Outcome> later;
    /** Earlier results that the user asked to keep open. */
    private @Nullable List<JdbcResultSet> kept;

    private @Nullable JdbcResultSet generatedKeys;
    private @Nullable SQLWarning warnings;
    private @Nullable List<String> batch;
    /** Used again by the next result that has the same columns. */
    private @Nullable Row row;

    private volatile boolean canceled;
    private boolean closed;

    private record Outcome(@Nullable JdbcResultSet rows, long count) {}

    JdbcStatement(JdbcConnection connection) {
        this.connection = connection;
    }

    static void requireText(@Nullable String sql) throws SQLException {
        if (sql == null) {
            throw Errors.invalid("the SQL is null");
        }
    }

    @Override
    public ResultSet executeQuery(String sql) throws SQLException {
        runText(sql, Expectation.ROWS, KeyRequest.NONE);
        return currentRows();
    }

    @Override
    long runText(String sql, Expectation expectation, KeyRequest keys) throws SQLException {
        requireText(sql);
        synchronized (connection.lock) {
            try {
                start();
                Settings settings = connection.engine.settings();
                if (expectation == Expectation.ROWS) {
                    return runOne(Lexer.single(sql, settings.dialect()), expectation, keys);
                }
                Lexer lexer = new Lexer(sql, settings.dialect());
                Tokens first = lexer.next();
                if (first == null) {
                    return 0;
                }
                return lexer.peek() < 0 ? runOne(first, expectation, keys) : runScript(first, lexer, expectation, keys);
            } catch (RuntimeException e) {
                throw Errors.of(e);
            }
        }
    }

    private long runOne(Tokens written, Expectation expectation, KeyRequest keys) throws SQLException {
        Tokens tokens = BraceEscapes.translate(written);
        expectation.check(tokens);
        return accept(send(tokens, keys), expectation, keys.isWanted());
    }

    /** Runs each statement in turn, and stops at the first error. Those outside a transaction share one sync. */
    private long runScript(Tokens first, Lexer lexer, Expectation expectation, KeyRequest keys) throws SQLException {
        long total = 0;
        connection.engine.setBatching(true);
        try {
            for (Tokens tokens = first; tokens != null; tokens = lexer.next()) {
                requireNotCanceled();
                total += accept(send(BraceEscapes.translate(tokens), keys), expectation, keys.isWanted());
                lexer.setDialect(connection.engine.settings().dialect());
            }
        } finally {
            connection.engine.setBatching(false);
        }
        return total;
    }

    private Result send(Tokens tokens, KeyRequest keys) {
        rowan.engine.Connection engine = connection.engine;
        long usual = imposeTimeout(tokens.is(0, "set") || tokens.is(0, "show"));
        try {
            return keys.isWanted()
                    ? keys.applyTo(engine.prepare(tokens), engine).execute()
                    : engine.execute(tokens);
        } finally {
            restoreTimeout(usual);
        }
    }

    /**
     * Puts the query timeout in place of the connection's setting, and returns that setting, or -1 if it is untouched. A
     * statement that is about the settings has to see the real ones.
     */
    final long imposeTimeout(boolean isAboutSettings) {
        if (timeoutSeconds == 0 || isAboutSettings) {
            return -1;
        }
        Settings settings = connection.engine.settings();
        long usual = settings.statementTimeout();
        settings.setStatementTimeout(timeoutSeconds * 1000L);
        return usual;
    }

    final void restoreTimeout(long usual) {
        if (usual >= 0) {
            connection.engine.settings().setStatementTimeout(usual);
        }
    }

    /** Clears away the last execution. The caller holds the lock. */
    final void start() throws SQLException {
        requireOpen();
        closeResults();
        warnings = null;
        if (canceled) {
            canceled = false;
        }
        connection.activate(this);
    }

    /** Files a result as rows, or as a count and keys, and returns how many rows it changed. */
    final long accept(Result result, Expectation expectation, boolean wantsKeys) throws SQLException {
        if (!result.warnings().isEmpty()) {
            for (String warning : result.warnings()) {
                warnings = Errors.chain(warnings, warning);
            }
        }
        long count = Math.max(0, result.updateCount());
        boolean asCount = expectation == Expectation.COUNT
                || (expectation == Expectation.EITHER && wantsKeys && result.isChange());
        if (!result.hasRows()) {
            file(null, count);
        } else if (!asCount) {
            file(new JdbcResultSet(this, new Rows.Live(result), rowFor(result.columns()), maxRows), -1);
        } else {
            if (result.isChange()) {
                release(generatedKeys);
                generatedKeys = new JdbcResultSet(this, new Rows.Live(result), new Row(result.columns()), 0);
            } else {
                result.close();
            }
            file(null, count);
        }
        return count;
    }

    @SuppressWarnings("ReferenceEquality")
    private Row rowFor(List<ResultColumn> columns) {
        if (row == null || row.columns != columns || hasResult()) {
            row = new Row(columns);
        }
        return row;
    }

    private boolean hasResult() {
        return resultSet != null || updateCount >= 0;
    }

    private void file(@Nullable JdbcResultSet rows, long count) {
        if (!hasResult()) {
            resultSet = rows;
            updateCount = count;
            return;
        }
        if (later == null) {
            later = new ArrayDeque<>();
        }
        later.add(new Outcome(rows, count));
    }

    @Override
    final boolean hasResultSet() {
        return resultSet != null;
    }

    final ResultSet currentRows() throws SQLException {
        ResultSet rows = resultSet;
        if (rows == null) {
            throw Errors.of(SqlState.INVALID_CURSOR_STATE, "the statement was closed while it ran");
        }
        return rows;
    }

    @Override
    public @Nullable ResultSet getResultSet() throws SQLException {
        requireOpen();
        return resultSet;
    }

    @Override
    public long getLargeUpdateCount() throws SQLException {
        requireOpen();
        return updateCount;
    }

    @Override
    public boolean getMoreResults(int current) throws SQLException {
        if (current < CLOSE_CURRENT_RESULT || current > CLOSE_ALL_RESULTS) {
            throw Errors.invalid(current + " does not say what to do with the current result");
        }
        connection.run(() -> {
            if (current != KEEP_CURRENT_RESULT) {
                release(resultSet);
            } else if (resultSet != null) {
                kept = kept == null ? new ArrayList<>() : kept;
                kept.add(resultSet);
            }
            if (current == CLOSE_ALL_RESULTS) {
                closeKept();
            }
            Outcome next = later == null ? null : later.poll();
            resultSet = next == null ? null : next.rows();
            updateCount = next == null ? -1 : next.count();
        });
        return getResultSet() != null;
    }

    @Override
    public ResultSet getGeneratedKeys() throws SQLException {
        requireOpen();
        if (generatedKeys == null) {
            generatedKeys =
                    new JdbcResultSet(this, new Rows.Listed(Collections.emptyIterator()), new Row(List.of()), 0);
        }
        return generatedKeys;
    }

    @Override
    public void addBatch(String sql) throws SQLException {
        requireOpen();
        requireText(sql);
        batch = batch == null ? new ArrayList<>() : batch;
        batch.add(sql);
    }

    @Override
    public void clearBatch() throws SQLException {
        requireOpen();
        batch = null;
    }

    @Override
    public long[] executeLargeBatch() throws SQLException {
        List<String> texts = batch == null ? List.of() : batch;
        clearBatch();
        synchronized (connection.lock) {
            LongStream.Builder counts = LongStream.builder();
            boolean separately = !connection.engine.autoCommit() || connection.engine.inTransaction();
            try {
                start();
                if (separately || texts.isEmpty()) {
                    return runBatch(texts, counts);
                }
                return connection.engine.atomically(() -> runBatch(texts, counts));
            } catch (RuntimeException e) {
                throw separately
                        ? Errors.ofBatch(Errors.of(e), counts.build().toArray())
                        : Errors.ofUndoneBatch(Errors.of(e), texts.size());
            }
        }
    }

    private long[] runBatch(List<String> texts, LongStream.Builder counts) {
        for (int i = 0; i < texts.size(); i++) {
            requireNotCanceled();
            Tokens tokens =
                    Lexer.single(texts.get(i), connection.engine.settings().dialect());
            try (Result result = send(BraceEscapes.translate(tokens), KeyRequest.NONE)) {
                if (result.hasRows() && !result.isChange()) {
                    throw new RowanException(SqlState.UNEXPECTED_ROWS, "entry " + (i + 1) + " of the batch gives rows");
                }
                counts.add(result.updateCount());
            }
        }
        return counts.build().toArray();
    }

    @Override
    public void cancel() throws SQLException {
        requireOpen();
        canceled = true;
        connection.cancel(this);
    }

    /** Catches a cancel that came while the engine was idle, or was working for another statement. */
    final void requireNotCanceled() {
        if (canceled) {
            throw new RowanException(SqlState.CANCELED, "the statement was canceled");
        }
    }

    @Override
    public @Nullable SQLWarning getWarnings() throws SQLException {
        requireOpen();
        return warnings;
    }

    @Override
    public void clearWarnings() throws SQLException {
        requireOpen();
        warnings = null;
    }

    @Override
    public Connection getConnection() throws SQLException {
        requireOpen();
        return connection;
    }

    @Override
    public final boolean isClosed() {
        return closed || connection.isClosed();
    }

    @Override
    final void requireOpen() throws SQLException {
        if (isClosed()) {
            connection.requireOpen();
            throw Errors.of(SqlState.INVALID_CURSOR_STATE, "the statement is closed");
        }
    }

    /** Hears that the user has closed one of this statement's result sets. */
    final void resultClosed() throws SQLException {
        if (closesOnCompletion
                && isDone(resultSet)
                && isDone(generatedKeys)
                && (later == null || later.isEmpty())
                && (kept == null || kept.stream().allMatch(JdbcResultSet::isClosed))) {
            close();
        }
    }

    private static boolean isDone(@Nullable JdbcResultSet rows) {
        return rows == null || rows.isClosed();
    }

    @Override
    public void close() throws SQLException {
        synchronized (connection.lock) {
            closed = true;
            try {
                closeResults();
            } catch (RuntimeException e) {
                throw Errors.of(e);
            }
        }
    }

    private void closeResults() {
        release(resultSet);
        release(generatedKeys);
        resultSet = null;
        generatedKeys = null;
        updateCount = -1;
        if (later != null) {
            later.forEach(outcome -> release(outcome.rows()));
            later = null;
        }
        closeKept();
    }

    private void closeKept() {
        if (kept != null) {
            kept.forEach(JdbcResultSet::release);
            kept = null;
        }
    }

    private static void release(@Nullable JdbcResultSet rows) {
        if (rows != null) {
            rows.release();
        }
    }
}
