package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import rowan.value.SqlState;

/** Makes connections to one URL, as {@link RowanDriver} does. It does not pool them. */
public final class RowanDataSource extends Unwrappable implements DataSource {
    private volatile @Nullable String url;
    private volatile @Nullable PrintWriter logWriter;
    private volatile int loginTimeout;

    /** For containers, which then call {@link #setUrl}. */
    public RowanDataSource() {}

    public RowanDataSource(String url) {
        this.url = url;
    }

    public @Nullable String getUrl() {
        return url;
    }

    public void setUrl(String url) {
        this.url = url;
    }

    @Override
    public Connection getConnection() throws SQLException {
        String address = url;
        if (address == null) {
            throw Errors.of(SqlState.CANNOT_CONNECT, "the data source has no URL");
        }
        return JdbcConnection.open(address, null);
    }

    /** A database has no users, so the name and password are ignored. */
    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        return getConnection();
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return logWriter;
    }

    @Override
    public void setLogWriter(@Nullable PrintWriter out) {
        logWriter = out;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeout;
    }

    /** Has no effect, since connecting never waits for another process. */
    @Override
    public void setLoginTimeout(int seconds) {
        loginTimeout = seconds;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw unsupported("logging");
    }
}
