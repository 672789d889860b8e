package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class BraceEscapesTest extends WithConnection {
    @Test
    void literalsHaveTheirTypes() throws SQLException {
        assertThat(query("select {d '2024-02-29'} + 1, {t '10:00:00'}, {ts '2024-02-29 10:00:00.5'}"))
                .containsExactly("2024-03-01 10:00:00 2024-02-29 10:00:00.5");
    }

    @Test
    void functionsNestAndMeanWhatJdbcSays() throws SQLException {
        assertThat(query("select {fn ucase({fn concat('a', {fn space(2)})})} || '.', {fn length('ab ')}, {fn log(1)}"))
                .containsExactly("A  . 2 0.0");
        assertThat(query("select {fn log(100)} between 4.6 and 4.7, {fn curdate()} = current_date"))
                .containsExactly("true true");
        assertThat(query("select 2 * {fn dayofweek({d '2024-03-03'})}, {fn second({ts '2024-03-03 01:02:03.9'})}"))
                .containsExactly("2 3");
    }

    @Test
    void everyWayToRunAStatementTranslates() throws SQLException {
        sql.execute("insert into t (name) values ('{fn x}'); insert into t (name) values ({fn lcase('A%')})");
        sql.addBatch("insert into t (name) values ({fn lcase('AB')})");
        sql.executeBatch();
        try (PreparedStatement select = db.prepareStatement("select t.name from {oj t left outer join t u on false}"
                + " where t.name like ? {escape '!'} or t.id = 1 order by t.id {limit 5}")) {
            select.setString(1, "a!%");
            assertThat(lines(select.executeQuery())).containsExactly("{fn x}", "a%");
        }
        assertThat(db.nativeSQL("select {d '2024-02-29'}")).isEqualTo("select date '2024-02-29'");
    }

    @Test
    void errorsPointIntoTheTextAsItWasWritten() {
        fails("42703", "line 1, column 18", () -> query("select {fn ucase(nmae)} from t"));
        fails("42601", "a brace is not closed", () -> query("select {d '2024-02-29'"));
        fails("42601", "unknown escape", () -> query("select {"));
        fails("42601", "unexpected character \"}\"", () -> query("select {d '2024-02-29'}}"));
        fails("0A000", "stored procedures", () -> sql.execute("{call p()}"));
    }
}
