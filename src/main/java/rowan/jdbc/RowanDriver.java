package rowan.jdbc;

import static rowan.jdbc.Errors.unsupported;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import rowan.engine.Database;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Connects to {@code jdbc:rowan:PATH}, {@code jdbc:rowan::memory:} and {@code jdbc:rowan::memory:NAME}, each of which
 * may end in parameters such as {@code ?cache_mb=256&ansi=false}. {@link DriverManager} finds it by itself.
 */
public final class RowanDriver implements Driver {
    static {
        try {
            DriverManager.registerDriver(new RowanDriver());
        } catch (SQLException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    @Override
    public @Nullable Connection connect(String url, @Nullable Properties properties) throws SQLException {
        return acceptsURL(url) ? JdbcConnection.open(url, properties) : null;
    }

    @Override
    public boolean acceptsURL(@Nullable String url) throws SQLException {
        if (url == null) {
            throw Errors.of(SqlState.CANNOT_CONNECT, "the URL is null");
        }
        return Address.isRowan(url);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties properties) throws SQLException {
        Map<String, String> given;
        try {
            given = Address.parse(url, properties).parameters();
        } catch (RowanException e) {
            throw Errors.of(e);
        }
        List<DriverPropertyInfo> all = new ArrayList<>();
        for (Address.Parameter parameter : Address.Parameter.values()) {
            DriverPropertyInfo info = new DriverPropertyInfo(parameter.label(), given.get(parameter.label()));
            info.description = parameter.description;
            all.add(info);
        }
        return all.toArray(new DriverPropertyInfo[0]);
    }

    @Override
    public int getMajorVersion() {
        return versionPart(0);
    }

    @Override
    public int getMinorVersion() {
        return versionPart(1);
    }

    static int versionPart(int position) {
        return Integer.parseInt(Database.version().split("\\.", -1)[position]);
    }

    /** Compliance asks for parts that are left out, such as the escape syntax. */
    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw unsupported("logging");
    }
}
