package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.sql.Array;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.SQLXML;
import java.sql.Statement;
import java.sql.Struct;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;
import rowan.value.SqlState;

/** The parts of {@link Connection} that need no engine: overloads, fixed answers and refusals. */
abstract class ConnectionBase extends Unwrappable implements Connection {
    static final String SCHEMA = "public";

    private volatile @Nullable SQLWarning warnings;

    abstract PreparedStatement prepare(String sql, KeyRequest keys) throws SQLException;

    @Override
    public abstract boolean isClosed();

    final void requireOpen() throws SQLException {
        if (isClosed()) {
            throw Errors.of(SqlState.CONNECTION_CLOSED, "the connection is closed");
        }
    }

    @Override
    public Statement createStatement(int type, int concurrency) throws SQLException {
        return createStatement(type, concurrency, ResultSet.HOLD_CURSORS_OVER_COMMIT);
    }

    @Override
    public Statement createStatement(int type, int concurrency, int holdability) throws SQLException {
        requireCursor(type, concurrency, holdability);
        return createStatement();
    }

    @Override
    public PreparedStatement prepareStatement(String sql) throws SQLException {
        return prepare(sql, KeyRequest.NONE);
    }

    @Override
    public PreparedStatement prepareStatement(String sql, int generatedKeys) throws SQLException {
        return prepare(sql, KeyRequest.of(generatedKeys));
    }

    @Override
    public PreparedStatement prepareStatement(String sql, int[] keyColumns) throws SQLException {
        return prepare(sql, KeyRequest.of(keyColumns));
    }

    @Override
    public PreparedStatement prepareStatement(String sql, String[] keyColumns) throws SQLException {
        return prepare(sql, KeyRequest.of(keyColumns));
    }

    @Override
    public PreparedStatement prepareStatement(String sql, int type, int concurrency) throws SQLException {
        return prepareStatement(sql, type, concurrency, ResultSet.HOLD_CURSORS_OVER_COMMIT);
    }

    @Override
    public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
            throws SQLException {
        requireCursor(type, concurrency, holdability);
        return prepareStatement(sql);
    }

    private void requireCursor(int type, int concurrency, int holdability) throws SQLException {
        if (type != ResultSet.TYPE_FORWARD_ONLY) {
            throw unsupported("a scrollable result set");
        }
        if (concurrency != ResultSet.CONCUR_READ_ONLY) {
            throw unsupported("an updatable result set");
        }
        setHoldability(holdability);
    }

    @Override
    public int getHoldability() throws SQLException {
        requireOpen();
        return ResultSet.HOLD_CURSORS_OVER_COMMIT;
    }

    @Override
    public void setHoldability(int holdability) throws SQLException {
        if (holdability != getHoldability()) {
            throw unsupported("closing result sets at commit");
        }
    }

    @Override
    public int getTransactionIsolation() throws SQLException {
        requireOpen();
        return TRANSACTION_SERIALIZABLE;
    }

    /** Serializable keeps the promises of every level, and JDBC lets a driver give more than is asked. */
    @Override
    public void setTransactionIsolation(int level) throws SQLException {
        requireOpen();
        if (!isIsolationLevel(level)) {
            throw Errors.invalid(level + " is not an isolation level");
        }
    }

    static boolean isIsolationLevel(int level) {
        return level == TRANSACTION_READ_UNCOMMITTED
                || level == TRANSACTION_READ_COMMITTED
                || level == TRANSACTION_REPEATABLE_READ
                || level == TRANSACTION_SERIALIZABLE;
    }

    @Override
    public boolean isValid(int seconds) throws SQLException {
        Errors.requireNotNegative(seconds, "the timeout");
        return !isClosed();
    }

    @Override
    public @Nullable String getCatalog() throws SQLException {
        requireOpen();
        return null;
    }

    /** JDBC asks a driver with no catalogs to ignore this. */
    @Override
    public void setCatalog(String catalog) throws SQLException {
        requireOpen();
    }

    @Override
    public String getSchema() throws SQLException {
        requireOpen();
        return SCHEMA;
    }

    @Override
    public void setSchema(@Nullable String schema) throws SQLException {
        requireOpen();
        if (schema != null && !Names.same(schema, SCHEMA)) {
            throw Errors.of(SqlState.UNDEFINED_OBJECT, "there is no schema " + schema + ": the only one is " + SCHEMA);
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

    /** No property is known, and JDBC asks for a warning about each that is not. */
    @Override
    public synchronized void setClientInfo(String name, @Nullable String value) throws SQLClientInfoException {
        if (isClosed()) {
            throw new SQLClientInfoException("the connection is closed", SqlState.CONNECTION_CLOSED.code(), Map.of());
        }
        warnings = Errors.chain(warnings, "the client property " + name + " is ignored");
    }

    @Override
    public void setClientInfo(Properties properties) throws SQLClientInfoException {
        for (String name : properties.stringPropertyNames()) {
            setClientInfo(name, properties.getProperty(name));
        }
    }

    @Override
    public @Nullable String getClientInfo(String name) throws SQLException {
        return getClientInfo().getProperty(name);
    }

    @Override
    public Properties getClientInfo() throws SQLException {
        requireOpen();
        return new Properties();
    }

    @Override
    public Map<String, Class<?>> getTypeMap() throws SQLException {
        requireOpen();
        return new HashMap<>();
    }

    @Override
    public int getNetworkTimeout() throws SQLException {
        requireOpen();
        return 0;
    }

    @Override
    public Blob createBlob() throws SQLException {
        requireOpen();
        return new JdbcBlob(new byte[0]);
    }

    @Override
    public Clob createClob() throws SQLException {
        return createNClob();
    }

    @Override
    public NClob createNClob() throws SQLException {
        requireOpen();
        return new JdbcClob("");
    }

    @Override
    public CallableStatement prepareCall(String sql) throws SQLException {
        throw unsupported("calling a procedure");
    }

    @Override
    public CallableStatement prepareCall(String sql, int type, int concurrency) throws SQLException {
        throw unsupported("calling a procedure");
    }

    @Override
    public void setTypeMap(Map<String, Class<?>> types) throws SQLException {
        throw unsupported("setTypeMap");
    }

    @Override
    public CallableStatement prepareCall(String sql, int type, int concurrency, int holdability) throws SQLException {
        throw unsupported("calling a procedure");
    }

    @Override
    public SQLXML createSQLXML() throws SQLException {
        throw unsupported("createSQLXML");
    }

    @Override
    public Array createArrayOf(String typeName, Object[] elements) throws SQLException {
        throw unsupported("createArrayOf");
    }

    @Override
    public Struct createStruct(String typeName, Object[] attributes) throws SQLException {
        throw unsupported("createStruct");
    }

    @Override
    public void setNetworkTimeout(Executor executor, int milliseconds) throws SQLException {
        throw unsupported("setNetworkTimeout");
    }
}
