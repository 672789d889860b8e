package rowan.jdbc;

import java.sql.ParameterMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.sql.ast.Change;
import rowan.value.Cell;
import rowan.value.Type;
import rowan.value.Value;

/** A statement that is parsed once. Its setters write straight into the engine's cells. */
final class JdbcPreparedStatement extends PreparedStatementBase {
    private final rowan.engine.PreparedStatement prepared;
    private final boolean wantsKeys;
    private final boolean isAboutSettings;
    /** The type of the last value that each parameter had. */
    private final Type[] types;

    private int batchSize;

    JdbcPreparedStatement(JdbcConnection connection, rowan.engine.PreparedStatement prepared, boolean wantsKeys) {
        super(connection);
        this.prepared = prepared;
        this.wantsKeys = wantsKeys;
        isAboutSettings = prepared.statement() instanceof rowan.sql.ast.Statement.Set
                || prepared.statement() instanceof rowan.sql.ast.Statement.Show;
        types = new Type[prepared.parameterCount()];
        Arrays.fill(types, Type.NULL);
    }

    @Override
    public ResultSet executeQuery() throws SQLException {
        run(Expectation.ROWS);
        return currentRows();
    }

    @Override
    public long executeLargeUpdate() throws SQLException {
        return run(Expectation.COUNT);
    }

    @Override
    public boolean execute() throws SQLException {
        run(Expectation.EITHER);
        return hasResultSet();
    }

    private long run(Expectation expectation) throws SQLException {
        synchronized (connection.lock) {
            long usual = imposeTimeout(isAboutSettings);
            try {
                start();
                expectation.check(prepared.statement());
                return accept(prepared.execute(), expectation, wantsKeys);
            } catch (RuntimeException e) {
                throw Errors.of(e);
            } finally {
                restoreTimeout(usual);
            }
        }
    }

    @Override
    public void addBatch() throws SQLException {
        synchronized (connection.lock) {
            requireOpen();
            try {
                prepared.addBatch();
            } catch (RuntimeException e) {
                throw Errors.of(e);
            }
            if (batchSize++ == 0) {
                connection.setBatching(prepared, true);
            }
        }
    }

    @Override
    public long[] executeLargeBatch() throws SQLException {
        requireOpen();
        synchronized (connection.lock) {
            long usual = imposeTimeout(false);
            try {
                start();
                Result result = prepared.executeBatchReturning();
                accept(result, Expectation.COUNT, wantsKeys);
                return result.batchCounts();
            } catch (RuntimeException e) {
                throw connection.engine.inTransaction()
                        ? Errors.ofBatch(Errors.of(e), prepared.countsBeforeFailure())
                        : Errors.ofUndoneBatch(Errors.of(e), batchSize);
            } finally {
                restoreTimeout(usual);
                dropBatch();
            }
        }
    }

    @Override
    public void clearBatch() throws SQLException {
        requireOpen();
        connection.run(this::dropBatch);
    }

    private void dropBatch() {
        if (batchSize > 0) {
            batchSize = 0;
            connection.setBatching(prepared, false);
            prepared.clearBatch();
        }
    }

    private void requireParameter(int number) throws SQLException {
        requireOpen();
        if (number < 1 || number > types.length) {
            throw Errors.noSuch("parameter", number, types.length);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Cell parameter(int number, Type type) throws SQLException {
        requireParameter(number);
        if (types[number - 1] != type) {
            types[number - 1] = type;
        }
        return prepared.parameter(number - 1, type);
    }

    /** A null fits any column. It keeps the last value's type if the user names that, so that the plan is kept too. */
    @Override
    public void setNull(int number, int sqlType) throws SQLException {
        requireParameter(number);
        Type last = types[number - 1];
        prepared.parameter(number - 1, JdbcTypes.code(last) == sqlType ? last : Type.NULL)
                .setNull();
    }

    @Override
    public void setBoolean(int number, boolean value) throws SQLException {
        parameter(number, Type.BOOLEAN).setBoolean(value);
    }

    @Override
    public void setInt(int number, int value) throws SQLException {
        parameter(number, Type.INTEGER).setLong(value);
    }

    @Override
    public void setLong(int number, long value) throws SQLException {
        parameter(number, Type.BIGINT).setLong(value);
    }

    @Override
    public void setDouble(int number, double value) throws SQLException {
        parameter(number, Type.DOUBLE).setDouble(value);
    }

    @Override
    public void setString(int number, @Nullable String value) throws SQLException {
        if (value == null) {
            setNull(number, Types.VARCHAR);
        } else {
            byte[] bytes = ToSql.encode(value);
            parameter(number, Type.TEXT).setBytes(bytes, 0, bytes.length);
        }
    }

    @Override
    void setValue(int number, Value value) throws SQLException {
        if (value.object() instanceof String text) {
            setString(number, text);
        } else {
            value.writeTo(parameter(number, value.type()));
        }
    }

    @Override
    public void clearParameters() throws SQLException {
        requireOpen();
        prepared.clearParameters();
    }

    @Override
    public @Nullable ResultSetMetaData getMetaData() throws SQLException {
        requireOpen();
        if (wantsKeys && prepared.statement() instanceof Change) {
            return null;
        }
        List<ResultColumn> columns = connection.call(prepared::columns);
        return columns.isEmpty() ? null : new JdbcResultSetMetaData(columns);
    }

    @Override
    public ParameterMetaData getParameterMetaData() throws SQLException {
        requireOpen();
        return new JdbcParameterMetaData(List.of(types));
    }

    @Override
    public void close() throws SQLException {
        synchronized (connection.lock) {
            super.close();
            dropBatch();
        }
    }
}
