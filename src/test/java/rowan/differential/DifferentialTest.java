package rowan.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.Value;

/** Rowan gives one answer whether it uses indexes or not, and it is SQLite's. {@code -Dseeds=N} runs more. */
class DifferentialTest {
    private static final List<String> INDEX_USES = List.of("always", "never", "auto");

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomQueriesAndChangesAgreeWithSqlite(int seed) throws SQLException {
        Random random = new Random(seed);
        RandomSchema schema = new RandomSchema(random);
        RandomSql writer = new RandomSql(random, schema);
        try (Database database = Database.inMemory(StoreOptions.DEFAULT.withPageSize(seed % 2 == 0 ? 200 : 4096));
                java.sql.Connection oracle = DriverManager.getConnection("jdbc:sqlite::memory:");
                Statement sqlite = oracle.createStatement()) {
            sqlite.execute("pragma case_sensitive_like = on");
            List<Connection> connections =
                    INDEX_USES.stream().map(use -> connect(database, use)).toList();
            for (String sql : schema.statements) {
                connections.get(0).execute(sql);
                sqlite.execute(sql);
            }
            for (int step = 0; step < 120; step++) {
                if (step % 6 == 5) {
                    String sql = writer.change();
                    assertThat(schema.pick(connections).execute(sql).updateCount())
                            .as(sql)
                            .isEqualTo(sqlite.executeUpdate(sql));
                    continue;
                }
                RandomSql.Query query = writer.query();
                List<String> expected = inOrder(rows(sqlite, query.sql()), query.ordered());
                for (Connection connection : connections) {
                    assertThat(inOrder(rows(connection, query.sql()), query.ordered()))
                            .as(() ->
                                    query.sql() + "\n" + String.join("\n", rows(connection, "explain " + query.sql())))
                            .isEqualTo(expected);
                }
            }
            List<String> faults = connections.get(0).read(snapshot -> Checker.check(snapshot.pager()));
            assertThat(faults).isEmpty();
        }
    }

    /** SQLite compares these exactly, and Rowan as doubles, so here only Rowan's own paths can be compared. */
    @Test
    void boundsThatManyValuesRoundToFindTheSameRowsWithAndWithoutIndexes() {
        try (Database database = Database.inMemory()) {
            Connection always = connect(database, "always");
            Connection never = connect(database, "never");
            always.execute("create table t (i bigint primary key, n decimal(30,20) unique)");
            for (int k = -3; k <= 3; k++) {
                always.execute("insert into t values (18014398509481984 + " + k + ", 0.1 + " + k
                        + " * 0.00000000000000000001)");
            }
            always.execute("insert into t values (9223372036854775807, 1), (-9223372036854775808, -1)");
            List<String> bounds = List.of(
                    "18014398509481984e0",
                    "0.1e0",
                    "9223372036854775807e0",
                    "-9223372036854775808e0",
                    "cast('NaN' as double)",
                    "cast('Infinity' as double)",
                    "cast('-Infinity' as double)");
            int found = 0;
            for (String bound : bounds) {
                for (String test : List.of("= ?", "< ?", "<= ?", "> ?", ">= ?", "in (?, 1e0)", "between ? and ?")) {
                    for (String column : List.of("i ", "n ")) {
                        String sql = "select * from t where " + column + test.replace("?", bound) + " order by i + 0";
                        List<String> rows = rows(always, sql);
                        assertThat(rows).as(sql).isEqualTo(rows(never, sql));
                        found += rows.size();
                    }
                }
            }
            assertThat(found).isPositive();
        }
    }

    private static Connection connect(Database database, String indexUse) {
        Connection connection = database.connect();
        connection.settings().set("ansi", "on");
        connection.settings().set("use_indexes", indexUse);
        return connection;
    }

    private static List<String> rows(Connection connection, String sql) {
        try {
            return connection.execute(sql).rows().stream()
                    .map(row -> line(row.stream().map(Value::object).toList()))
                    .toList();
        } catch (RowanException e) {
            throw new AssertionError(sql, e);
        }
    }

    private static List<String> rows(Statement statement, String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                List<Object> row = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getObject(column));
                }
                rows.add(line(row));
            }
        }
        return rows;
    }

    private static String line(List<Object> row) {
        return row.stream().map(DifferentialTest::text).toList().toString();
    }

    private static String text(Object value) {
        if (value instanceof Boolean truth) {
            return text(truth ? 1 : 0);
        }
        return value instanceof Number
                ? new BigDecimal(value.toString())
                        .setScale(6, RoundingMode.HALF_UP)
                        .toPlainString()
                : String.valueOf(value);
    }

    private static List<String> inOrder(List<String> rows, boolean ordered) {
        List<String> sorted = new ArrayList<>(rows);
        if (!ordered) {
            Collections.sort(sorted);
        }
        return sorted;
    }
}
