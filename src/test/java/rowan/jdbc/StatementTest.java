package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.BatchUpdateException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.sql.Types;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class StatementTest extends WithConnection {
    private static final String ENDLESS = "select count(*) from generate_series(1, 100000000000) g(n) where n % 7 = 9";

    @Test
    void severalStatementsGiveTheirResultsInOrder() throws SQLException {
        assertThat(
                        sql.execute(
                                "insert into t (name) values ('a;'), ('b'); select name from t order by id; delete from t; select 7; -- end"))
                .isFalse();
        assertThat(sql.getUpdateCount()).isEqualTo(2);
        assertThat(sql.getMoreResults()).isTrue();
        ResultSet names = sql.getResultSet();
        assertThat(sql.getMoreResults(Statement.KEEP_CURRENT_RESULT)).isFalse();
        assertThat(sql.getUpdateCount()).isEqualTo(2);
        assertThat(sql.getMoreResults()).isTrue();
        assertThat(lines(names)).containsExactly("a;", "b");
        assertThat(lines(sql.getResultSet())).containsExactly("7");
        assertThat(sql.getMoreResults()).isFalse();
        assertThat(sql.getUpdateCount()).isEqualTo(-1);
    }

    @Test
    void aScriptStopsAtItsFirstErrorAndKeepsWhatCameBefore() throws SQLException {
        fails(
                "42703",
                "(line 2, column 8); hint: did you mean name?",
                () -> sql.executeUpdate("insert into t (name) values ('a');\nselect nmae from t; delete from t"));
        assertThat(query("select name from t")).containsExactly("a");
    }

    @Test
    void theWrongKindOfStatementIsRefusedBeforeItRuns() throws SQLException {
        fails("07005", () -> sql.executeQuery("insert into t (name) values ('a')"));
        fails("07005", () -> db.prepareStatement("drop table t").executeQuery());
        fails("42601", "more than one", () -> sql.executeQuery("select 1; drop table t"));
        fails("07003", () -> sql.executeUpdate("select 1"));
        fails("42809", () -> db.prepareStatement("select 1").execute("drop table t"));
        assertThat(query("with n as (select count(*) from t) select * from n")).containsExactly("0");
    }

    @Test
    void errorsHaveTheClassOfTheirState() throws SQLException {
        sql.execute("insert into t values (1, 'a')");
        assertThatThrownBy(() -> sql.execute("insert into t values (1, 'b')"))
                .isInstanceOf(SQLIntegrityConstraintViolationException.class);
        assertThatThrownBy(() -> sql.execute("select 1 / (id - 1) from t")).isInstanceOf(SQLDataException.class);
        assertThatThrownBy(() -> db.prepareStatement("selec 1")).isInstanceOf(SQLSyntaxErrorException.class);
    }

    @Test
    void aFailureAmongTheRowsIsNeverTakenForTheirEnd() throws SQLException {
        ResultSet rows = sql.executeQuery("select 1 / (2 - n) from generate_series(1, 3) g(n)");
        assertThat(rows.next()).isTrue();
        fails("22012", rows::next);
        fails("24000", rows::next);
    }

    @Test
    void aBatchInAutoCommitModeIsAllOrNothing() throws SQLException {
        PreparedStatement insert =
                db.prepareStatement("insert into t (name) values (?)", Statement.RETURN_GENERATED_KEYS);
        addAll(insert, "a", null, "c");
        assertThat(insert.executeBatch()).containsExactly(1, 1, 1);
        assertThat(lines(insert.getGeneratedKeys())).containsExactly("1", "2", "3");
        addAll(insert, "d", "a");
        assertThat(((BatchUpdateException) fails("23505", insert::executeBatch)).getUpdateCounts())
                .containsExactly(Statement.EXECUTE_FAILED, Statement.EXECUTE_FAILED);
        assertThat(insert.executeBatch()).isEmpty();
        sql.addBatch("delete from t");
        sql.addBatch("select 1");
        fails("07003", "entry 2", sql::executeBatch);
        sql.addBatch("create table u (a int)");
        sql.addBatch("delete from t");
        assertThat(sql.executeBatch()).containsExactly(0, 3);
    }

    @Test
    void aBatchInATransactionKeepsTheEntriesBeforeItsFailure() throws SQLException {
        db.setAutoCommit(false);
        PreparedStatement insert = db.prepareStatement("insert into t (name) values (?)");
        addAll(insert, "a", "b", "a", "c");
        assertThat(((BatchUpdateException) fails("23505", insert::executeBatch)).getUpdateCounts())
                .containsExactly(1, 1);
        sql.addBatch("insert into t (name) values ('d')");
        sql.addBatch("insert into t (name) values ('e'), ('b')");
        sql.addBatch("insert into t (name) values ('f')");
        assertThat(((BatchUpdateException) fails("23505", sql::executeBatch)).getUpdateCounts())
                .containsExactly(1);
        db.commit();
        assertThat(lines(sql.executeQuery("select id, name from t"))).containsExactly("1 a", "2 b", "3 d");
    }

    private static void addAll(PreparedStatement statement, String... values) throws SQLException {
        for (String value : values) {
            statement.setString(1, value);
            statement.addBatch();
        }
    }

    @Test
    void generatedKeysComeByFlagNameOrNumber() throws SQLException {
        assertThat(sql.execute("insert into t (name) values ('a'), ('b')", Statement.RETURN_GENERATED_KEYS))
                .isFalse();
        assertThat(sql.getUpdateCount()).isEqualTo(2);
        assertThat(lines(sql.getGeneratedKeys(), "ID")).containsExactly("1", "2");
        sql.executeUpdate("insert into t (name) values ('c')", new String[] {"name", "id"});
        assertThat(lines(sql.getGeneratedKeys())).containsExactly("c 3");
        sql.executeUpdate("insert into t (name) values ('d')", new int[] {2});
        assertThat(lines(sql.getGeneratedKeys())).containsExactly("d");
        sql.executeUpdate("insert into t (name) values ('e')");
        assertThat(lines(sql.getGeneratedKeys())).isEmpty();
        assertThat(query("delete from t where id = 5 returning name")).containsExactly("e");
    }

    @Test
    void aPreparedStatementSurvivesSchemaChanges() throws SQLException {
        PreparedStatement select = db.prepareStatement("select * from t where id = ?");
        fails("07001", select::executeQuery);
        fails("07009", "from 1 to 1", () -> select.setInt(2, 1));
        select.setInt(1, 1);
        sql.execute("insert into t values (1, 'a')");
        assertThat(lines(select.executeQuery())).containsExactly("1 a");
        sql.execute("drop table t");
        fails("42P01", select::executeQuery);
        sql.execute("create table t (a date, b int, id int); insert into t values ('2024-02-29', 2, 1)");
        assertThat(select.getMetaData().getColumnCount()).isEqualTo(3);
        assertThat(lines(select.executeQuery())).containsExactly("2024-02-29 2 1");
        select.setNull(1, Types.INTEGER);
        assertThat(lines(select.executeQuery())).isEmpty();
    }

    @Test
    void anOpenResultKeepsItsRowsWhileItsConnectionWrites() throws SQLException {
        db.setAutoCommit(false);
        sql.execute("insert into t (name) values ('a'), ('b'), ('c')");
        ResultSet rows = db.createStatement().executeQuery("select name from t order by id");
        rows.next();
        sql.execute("update t set name = upper(name)");
        db.rollback();
        assertThat(rows.getString(1)).isEqualTo("a");
        assertThat(lines(rows)).containsExactly("b", "c");
    }

    @Test
    void theCursorKnowsWhereItIsAndStopsAtMaxRows() throws SQLException {
        sql.setMaxRows(2);
        sql.closeOnCompletion();
        assertThat(sql.executeQuery("select * from t").isBeforeFirst()).isFalse();
        ResultSet rows = sql.executeQuery("values (1), (2), (3)");
        fails("24000", "next()", () -> rows.getInt(1));
        assertThat(rows.isBeforeFirst() && rows.next() && rows.isFirst()).isTrue();
        fails("07009", () -> rows.getInt(0));
        assertThat(lines(rows)).containsExactly("2");
        assertThat(rows.isAfterLast() && !sql.isClosed()).isTrue();
        rows.close();
        assertThat(sql.isClosed()).isTrue();
    }

    @Test
    void aTimeoutFailsOneStatementAndLeavesTheSettingAlone() throws SQLException {
        sql.setQueryTimeout(1);
        assertThatThrownBy(() -> sql.executeQuery(ENDLESS)).isInstanceOf(SQLTimeoutException.class);
        assertThat(lines(sql.executeQuery("show statement_timeout"))).containsExactly("0");
    }

    @Test
    void aCancelFailsOnlyItsOwnStatement() throws Exception {
        ResultSet bystander = db.createStatement().executeQuery("select * from generate_series(1, 5000)");
        sql.cancel();
        assertThat(lines(bystander)).hasSize(5000);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<SQLException> failure = thread.submit(() -> fails("57014", () -> sql.executeQuery(ENDLESS)));
        thread.shutdown();
        while (!failure.isDone()) {
            sql.cancel();
            Thread.sleep(5);
        }
        assertThat((Throwable) failure.get()).isNotInstanceOf(SQLTimeoutException.class);
        assertThat(lines(sql.executeQuery("values (1), (2)"))).containsExactly("1", "2");
    }

    @Test
    void warningsLastUntilTheNextExecution() throws SQLException {
        sql.execute("create table child (a int references unborn)");
        assertThat(sql.getWarnings().getMessage()).contains("unborn");
        sql.execute("select 1");
        assertThat((Throwable) sql.getWarnings()).isNull();
    }
}
