package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The parts of {@link Statement} that need no engine: options, overloads and fixed answers. */
abstract class StatementBase extends Unwrappable implements Statement {
    long maxRows;
    int timeoutSeconds;
    boolean closesOnCompletion;

    private int fetchSize;
    private boolean poolable = this instanceof PreparedStatement;

    abstract void requireOpen() throws SQLException;

    /** Runs a text, and returns how many rows it changed. */
    abstract long runText(String sql, Expectation expectation, KeyRequest keys) throws SQLException;

    abstract boolean hasResultSet();

    /** JDBC's older methods count in an int. */
    static int narrow(long count) {
        return count > Integer.MAX_VALUE ? SUCCESS_NO_INFO : (int) count;
    }

    private boolean execute(String sql, KeyRequest keys) throws SQLException {
        runText(sql, Expectation.EITHER, keys);
        return hasResultSet();
    }

    @Override
    public boolean execute(String sql) throws SQLException {
        return execute(sql, KeyRequest.NONE);
    }

    @Override
    public int executeUpdate(String sql) throws SQLException {
        return narrow(executeLargeUpdate(sql));
    }

    @Override
    public long executeLargeUpdate(String sql) throws SQLException {
        return runText(sql, Expectation.COUNT, KeyRequest.NONE);
    }

    @Override
    public boolean execute(String sql, int generatedKeys) throws SQLException {
        return execute(sql, KeyRequest.of(generatedKeys));
    }

    @Override
    public int executeUpdate(String sql, int generatedKeys) throws SQLException {
        return narrow(executeLargeUpdate(sql, generatedKeys));
    }

    @Override
    public long executeLargeUpdate(String sql, int generatedKeys) throws SQLException {
        return runText(sql, Expectation.COUNT, KeyRequest.of(generatedKeys));
    }

    @Override
    public boolean execute(String sql, int[] keyColumns) throws SQLException {
        return execute(sql, KeyRequest.of(keyColumns));
    }

    @Override
    public int executeUpdate(String sql, int[] keyColumns) throws SQLException {
        return narrow(executeLargeUpdate(sql, keyColumns));
    }

    @Override
    public long executeLargeUpdate(String sql, int[] keyColumns) throws SQLException {
        return runText(sql, Expectation.COUNT, KeyRequest.of(keyColumns));
    }

    @Override
    public boolean execute(String sql, String[] keyColumns) throws SQLException {
        return execute(sql, KeyRequest.of(keyColumns));
    }

    @Override
    public int executeUpdate(String sql, String[] keyColumns) throws SQLException {
        return narrow(executeLargeUpdate(sql, keyColumns));
    }

    @Override
    public long executeLargeUpdate(String sql, String[] keyColumns) throws SQLException {
        return runText(sql, Expectation.COUNT, KeyRequest.of(keyColumns));
    }

    @Override
    public int[] executeBatch() throws SQLException {
        long[] counts = executeLargeBatch();
        int[] narrowed = new int[counts.length];
        for (int i = 0; i < counts.length; i++) {
            narrowed[i] = narrow(counts[i]);
        }
        return narrowed;
    }

    @Override
    public int getUpdateCount() throws SQLException {
        return narrow(getLargeUpdateCount());
    }

    @Override
    public boolean getMoreResults() throws SQLException {
        return getMoreResults(CLOSE_CURRENT_RESULT);
    }

    @Override
    public int getMaxRows() throws SQLException {
        return (int) Math.min(getLargeMaxRows(), Integer.MAX_VALUE);
    }

    @Override
    public void setMaxRows(int rows) throws SQLException {
        setLargeMaxRows(rows);
    }

    @Override
    public long getLargeMaxRows() throws SQLException {
        requireOpen();
        return maxRows;
    }

    @Override
    public void setLargeMaxRows(long rows) throws SQLException {
        requireOpen();
        Errors.requireNotNegative(rows, "the most rows");
        maxRows = rows;
    }

    @Override
    public int getQueryTimeout() throws SQLException {
        requireOpen();
        return timeoutSeconds;
    }

    @Override
    public void setQueryTimeout(int seconds) throws SQLException {
        requireOpen();
        Errors.requireNotNegative(seconds, "the query timeout");
        timeoutSeconds = seconds;
    }

    @Override
    public int getFetchSize() throws SQLException {
        requireOpen();
        return fetchSize;
    }

    @Override
    public void setFetchSize(int rows) throws SQLException {
        requireOpen();
        Errors.requireNotNegative(rows, "the fetch size");
        fetchSize = rows;
    }

    @Override
    public int getFetchDirection() throws SQLException {
        requireOpen();
        return ResultSet.FETCH_FORWARD;
    }

    /** Only a hint, and rows always come forwards. */
    @Override
    public void setFetchDirection(int direction) throws SQLException {
        requireOpen();
        if (direction < ResultSet.FETCH_FORWARD || direction > ResultSet.FETCH_UNKNOWN) {
            throw Errors.invalid(direction + " is not a fetch direction");
        }
    }

    @Override
    public int getMaxFieldSize() throws SQLException {
        requireOpen();
        return 0;
    }

    @Override
    public void setMaxFieldSize(int bytes) throws SQLException {
        requireOpen();
        Errors.requireNotNegative(bytes, "the field size");
        if (bytes > 0) {
            throw unsupported("cutting values short");
        }
    }

    /** Escapes are translated either way, since braces mean nothing else in this SQL. */
    @Override
    public void setEscapeProcessing(boolean on) throws SQLException {
        requireOpen();
    }

    @Override
    public void setCursorName(String name) throws SQLException {
        throw unsupported("a named cursor");
    }

    @Override
    public int getResultSetType() throws SQLException {
        requireOpen();
        return ResultSet.TYPE_FORWARD_ONLY;
    }

    @Override
    public int getResultSetConcurrency() throws SQLException {
        requireOpen();
        return ResultSet.CONCUR_READ_ONLY;
    }

    @Override
    public int getResultSetHoldability() throws SQLException {
        requireOpen();
        return ResultSet.HOLD_CURSORS_OVER_COMMIT;
    }

    @Override
    public boolean isPoolable() throws SQLException {
        requireOpen();
        return poolable;
    }

    @Override
    public void setPoolable(boolean on) throws SQLException {
        requireOpen();
        poolable = on;
    }

    @Override
    public boolean isCloseOnCompletion() throws SQLException {
        requireOpen();
        return closesOnCompletion;
    }

    @Override
    public void closeOnCompletion() throws SQLException {
        requireOpen();
        closesOnCompletion = true;
    }
}
