package rowan.tpch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TpchTest {
    private static Connection rowan;
    private static Connection sqlite;

    @BeforeAll
    static void load() throws SQLException {
        rowan = DriverManager.getConnection("jdbc:rowan::memory:");
        sqlite = DriverManager.getConnection("jdbc:sqlite::memory:");
        Tpch.load(rowan, 0.01);
        Tpch.load(sqlite, 0.01);
    }

    @AfterAll
    static void close() throws SQLException {
        rowan.close();
        sqlite.close();
    }

    static IntStream queryNumbers() {
        return IntStream.rangeClosed(1, 22);
    }

    @ParameterizedTest
    @MethodSource("queryNumbers")
    void queryAgreesWithSqlite(int number) throws SQLException {
        String query = Tpch.queries().get(number - 1);
        List<Object> expected = values(sqlite, Tpch.forSqlite(query));
        List<Object> actual = values(rowan, query);

        assertThat(expected).isNotEmpty().doesNotContainNull();
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            if (expected.get(i) instanceof Number value) {
                // SQLite sums in floating point, and Rowan exactly.
                assertThat(((Number) actual.get(i)).doubleValue())
                        .isCloseTo(value.doubleValue(), withinPercentage(1e-7));
            } else {
                assertThat(actual.get(i)).hasToString(expected.get(i).toString());
            }
        }
    }

    private static List<Object> values(Connection connection, String query) throws SQLException {
        List<Object> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            while (result.next()) {
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    values.add(result.getObject(column));
                }
            }
        }
        return values;
    }
}
