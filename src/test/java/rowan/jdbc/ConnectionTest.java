package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLTransactionRollbackException;
import java.sql.SQLTransientException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionTest extends WithConnection {
    @TempDir
    Path directory;

    private String fileUrl() {
        return "jdbc:rowan:" + directory.resolve("test.db");
    }

    @Test
    void aFileKeepsWhatWasCommittedAndLosesWhatWasNot() throws SQLException {
        try (Connection file = new RowanDataSource(fileUrl() + "?cache_mb=2&page_size=512").getConnection("a", "b")) {
            file.createStatement().execute("create table n (a int); insert into n values (1)");
            file.setAutoCommit(false);
            file.createStatement().execute("insert into n values (2)");
        }
        try (Connection file = DriverManager.getConnection(fileUrl() + "?read_only=true", "user", "secret")) {
            assertThat(query(file, "select a from n")).containsExactly("1");
            assertThat(((JdbcConnection) file).engine.database().store().pageSize())
                    .isEqualTo(512);
            file.setReadOnly(false);
            fails("25006", () -> file.createStatement().execute("delete from n"));
        }
    }

    @Test
    void aBadParameterIsNamedBeforeAnyFileIsMade() {
        fails(
                "08001",
                "cach_mb; hint: did you mean cache_mb?",
                () -> DriverManager.getConnection(fileUrl() + "?cach_mb=1"));
        for (String pair : List.of(
                "cache_mb=0",
                "page_size=x",
                "ansi=maybe",
                "busy_timeout=-1",
                "memory_budget=1",
                "read_only",
                "discard=true")) {
            fails("22023", pair.split("=")[0], () -> DriverManager.getConnection(fileUrl() + "?" + pair));
        }
        assertThat(directory).isEmptyDirectory();
        fails("08001", "names no database", () -> DriverManager.getConnection("jdbc:rowan:"));
        fails("08001", "names no database", () -> DriverManager.getConnection("jdbc:rowan::memroy:"));
        fails("08001", "follow a ?", () -> DriverManager.getConnection("jdbc:rowan::memory:;ansi=false"));
    }

    @Test
    void theUrlOverridesPropertiesAndAnsiIsOnByDefault() throws SQLException {
        Properties properties = new Properties();
        properties.put("ansi", false);
        properties.put("busy_timeout", "1");
        try (Connection other = DriverManager.getConnection("jdbc:rowan::memory:?busy_timeout=7", properties)) {
            assertThat(query(other, "select \"text\"")).containsExactly("text");
            assertThat(query(other, "show busy_timeout")).containsExactly("7");
        }
        fails("42703", () -> query("select \"text\""));
        assertThat(new RowanDriver().connect("jdbc:other:x", properties)).isNull();
    }

    @Test
    void aNamedDatabaseInMemoryOutlivesItsConnectionsUntilDiscarded() throws SQLException {
        String url = "jdbc:rowan::memory:outlives";
        try (Connection first = DriverManager.getConnection(url)) {
            first.createStatement().execute("create table kept as select 5 as a");
        }
        try (Connection second = DriverManager.getConnection(url + "?discard=true")) {
            assertThat(query(second, "select a from kept")).containsExactly("5");
            fails("42P01", () -> query("select a from kept"));
        }
        try (Connection third = DriverManager.getConnection(url + "?discard=true")) {
            fails("42P01", () -> query(third, "select a from kept"));
        }
    }

    @Test
    void savepointsOfOneNameStayApart() throws SQLException {
        fails("25P01", db::commit);
        fails("25P01", db::setSavepoint);
        db.setAutoCommit(false);
        sql.execute("insert into t (name) values ('a')");
        Savepoint outer = db.setSavepoint("s");
        sql.execute("insert into t (name) values ('b')");
        Savepoint inner = db.setSavepoint("s");
        db.rollback(outer);
        fails("3B001", () -> db.rollback(inner));
        db.releaseSavepoint(outer);
        db.commit();
        sql.execute("delete from t");
        db.rollback();
        assertThat(query("select name from t")).containsExactly("a");
    }

    @Test
    void writersWaitAndStaleOnesAreRefused() throws SQLException {
        try (Connection a = DriverManager.getConnection(fileUrl());
                Connection b = DriverManager.getConnection(fileUrl() + "?busy_timeout=1")) {
            a.createStatement().execute("create table n (a int)");
            a.setAutoCommit(false);
            a.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
            assertThat(a.getTransactionIsolation()).isEqualTo(Connection.TRANSACTION_SERIALIZABLE);
            assertThat(query(a, "select a from n")).isEmpty();
            b.createStatement().execute("insert into n values (1)");
            assertThatThrownBy(() -> a.createStatement().execute("delete from n"))
                    .isInstanceOf(SQLTransactionRollbackException.class);
            a.rollback();
            a.createStatement().execute("delete from n");
            assertThatThrownBy(() -> b.createStatement().execute("delete from n"))
                    .isInstanceOf(SQLTransientException.class);
        }
    }

    @Test
    void closingAConnectionClosesAllThatItMade() throws SQLException {
        ResultSet rows = sql.executeQuery("values (1), (2)");
        rows.next();
        db.close();
        assertThat(sql.isClosed() && rows.isClosed() && !db.isValid(0)).isTrue();
        fails("08003", () -> rows.getInt(1));
        fails("08003", () -> sql.execute("select 1"));
        fails("08003", db::createStatement);
    }

    @Test
    void threadsShareAConnection() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Callable<Integer>> tasks = new ArrayList<>();
        for (int thread = 0; thread < 4; thread++) {
            int first = thread * 100;
            tasks.add(() -> {
                PreparedStatement insert = db.prepareStatement("insert into t values (?, 'n' || cast(? as text))");
                int mismatches = 0;
                for (int id = first; id < first + 50; id++) {
                    insert.setInt(1, id);
                    insert.setInt(2, id);
                    insert.executeUpdate();
                    for (String line : query("select id, name from t")) {
                        mismatches += line.matches("(\\d+) n\\1") ? 0 : 1;
                    }
                }
                return mismatches;
            });
        }
        db.setAutoCommit(false);
        try {
            for (Future<Integer> mismatches : threads.invokeAll(tasks)) {
                assertThat(mismatches.get()).isZero();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(query("select count(*) from t")).containsExactly("200");
    }

    @Test
    void whatIsMissingSaysSo() throws SQLException {
        assertThatThrownBy(() -> db.prepareCall("call p()")).isInstanceOf(SQLFeatureNotSupportedException.class);
        fails(
                "0A000",
                "scrollable",
                () -> db.createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY));
        ResultSet rows = sql.executeQuery("select 1");
        fails("0A000", "previous", rows::previous);
        fails("0A000", () -> rows.updateInt(1, 2));
    }
}
