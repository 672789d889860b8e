package rowan.jdbc;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Calendar;
import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/**
 * A forward-only cursor. The first row is fetched as the statement runs, so that a query that cannot give one fails
 * there. Each row is copied as it is fetched, so the getters need neither the engine nor its lock.
 */
final class JdbcResultSet extends ResultSetBase {
    private final JdbcStatement statement;
    private final Rows rows;
    private final Row row;
    private final long maxRows;

    private Position position;
    /** How many rows {@link #next} has given. */
    private long rowNumber;

    private boolean wasNull;
    private int fetchSize;

    private enum Position {
        /** The first row is fetched already. */
        BEFORE_FIRST,
        ON_ROW,
        AT_END,
        CLOSED
    }

    /** A limit of 0 rows is none. */
    JdbcResultSet(JdbcStatement statement, Rows rows, Row row, long maxRows) {
        this.statement = statement;
        this.rows = rows;
        this.row = row;
        this.maxRows = maxRows == 0 ? Long.MAX_VALUE : maxRows;
        position = rows.read(row) ? Position.BEFORE_FIRST : Position.AT_END;
    }

    @Override
    public boolean next() throws SQLException {
        requireOpen();
        if (position == Position.BEFORE_FIRST) {
            position = Position.ON_ROW;
        } else if (position == Position.AT_END || !fetch()) {
            return false;
        }
        rowNumber++;
        return true;
    }

    private boolean fetch() throws SQLException {
        JdbcConnection connection = statement.connection;
        synchronized (connection.lock) {
            requireOpen();
            try {
                connection.activate(statement);
                statement.requireNotCanceled();
                if (rowNumber < maxRows && rows.read(row)) {
                    return true;
                }
                position = Position.AT_END;
                rows.close();
                return false;
            } catch (RuntimeException e) {
                // Closed, so that a caller who goes on cannot take the failure for the end of the rows.
                release();
                throw Errors.of(e);
            }
        }
    }

    /** The cell of a column, counting from 1. */
    private Cell cell(int column) throws SQLException {
        if (position != Position.ON_ROW || column < 1 || column > row.cells.length || statement.connection.isClosed()) {
            throw unreadable(column);
        }
        Cell cell = row.cells[column - 1];
        wasNull = cell.isNull();
        return cell;
    }

    private SQLException unreadable(int column) throws SQLException {
        requireOpen();
        if (position == Position.ON_ROW) {
            return Errors.noSuch("column", column, row.cells.length);
        }
        String where = position == Position.AT_END ? "has no more rows" : "is before its first row; hint: call next()";
        return Errors.of(SqlState.INVALID_CURSOR_STATE, "the result set " + where);
    }

    private SQLException inColumn(int column, RowanException e) {
        String name = row.columns.get(column - 1).name();
        return Errors.of(new RowanException(e.state(), "column " + name + ": " + e.getMessage()).withHint(e.hint()));
    }

    @Override
    public int getInt(int column) throws SQLException {
        return (int) getWhole(column, Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
    }

    @Override
    public long getLong(int column) throws SQLException {
        return getWhole(column, Long.MIN_VALUE, Long.MAX_VALUE, "long");
    }

    @Override
    long getWhole(int column, long least, long most, String javaType) throws SQLException {
        Cell cell = cell(column);
        try {
            return cell.isNull() ? 0 : FromSql.whole(row.families[column - 1], cell, least, most, javaType);
        } catch (RowanException e) {
            throw inColumn(column, e);
        }
    }

    @Override
    public double getDouble(int column) throws SQLException {
        Cell cell = cell(column);
        try {
            return cell.isNull() ? 0 : FromSql.real(row.families[column - 1], cell);
        } catch (RowanException e) {
            throw inColumn(column, e);
        }
    }

    @Override
    public @Nullable String getString(int column) throws SQLException {
        Cell cell = cell(column);
        if (cell.isNull()) {
            return null;
        }
        Family family = row.families[column - 1];
        return family == Family.TEXT ? cell.getString() : ValueText.of(family, cell);
    }

    @Override
    public @Nullable Object getObject(int column) throws SQLException {
        Cell cell = cell(column);
        try {
            return cell.isNull()
                    ? null
                    : FromSql.object(row.columns.get(column - 1).type(), cell);
        } catch (RowanException e) {
            throw inColumn(column, e);
        }
    }

    /** The cast is unchecked because {@code int.class} is a {@code Class<Integer>} that refuses an {@code Integer}. */
    @Override
    @SuppressWarnings("unchecked")
    <T> @Nullable T get(int column, Class<T> wanted, @Nullable Calendar zone) throws SQLException {
        Cell cell = cell(column);
        try {
            return cell.isNull()
                    ? null
                    : (T) FromSql.as(wanted, row.columns.get(column - 1).type(), cell, zone);
        } catch (RowanException e) {
            throw inColumn(column, e);
        }
    }

    @Override
    public boolean wasNull() throws SQLException {
        requireOpen();
        return wasNull;
    }

    @Override
    public int findColumn(String label) throws SQLException {
        requireOpen();
        return row.find(label);
    }

    @Override
    public ResultSetMetaData getMetaData() throws SQLException {
        requireOpen();
        return new JdbcResultSetMetaData(row.columns);
    }

    @Override
    public Statement getStatement() throws SQLException {
        requireOpen();
        return statement;
    }

    @Override
    public boolean isBeforeFirst() throws SQLException {
        requireOpen();
        return position == Position.BEFORE_FIRST;
    }

    @Override
    public boolean isFirst() throws SQLException {
        requireOpen();
        return position == Position.ON_ROW && rowNumber == 1;
    }

    @Override
    public boolean isAfterLast() throws SQLException {
        requireOpen();
        return position == Position.AT_END && rowNumber > 0;
    }

    @Override
    public int getRow() throws SQLException {
        requireOpen();
        return position == Position.ON_ROW ? (int) Math.min(rowNumber, Integer.MAX_VALUE) : 0;
    }

    @Override
    public int getFetchSize() throws SQLException {
        requireOpen();
        return fetchSize;
    }

    @Override
    public void setFetchSize(int size) throws SQLException {
        requireOpen();
        Errors.requireNotNegative(size, "the fetch size");
        fetchSize = size;
    }

    @Override
    public boolean isClosed() {
        return position == Position.CLOSED || statement.connection.isClosed();
    }

    @Override
    void requireOpen() throws SQLException {
        if (isClosed()) {
            statement.connection.requireOpen();
            throw Errors.of(SqlState.INVALID_CURSOR_STATE, "the result set is closed");
        }
    }

    @Override
    public void close() throws SQLException {
        if (position == Position.CLOSED) {
            return;
        }
        if (position == Position.AT_END) {
            // The engine has let go already.
            position = Position.CLOSED;
        } else {
            synchronized (statement.connection.lock) {
                try {
                    release();
                } catch (RuntimeException e) {
                    throw Errors.of(e);
                }
            }
        }
        statement.resultClosed();
    }

    /** Closes it, under the connection's lock. */
    void release() {
        position = Position.CLOSED;
        rows.close();
    }
}
