package rowan.exec.query;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The literals far down a {@code values} list are not compiled, and must behave like those that are. */
class LongValuesTest {
    private static final String ROWS = "(1, 2.555, '2020-02-29', 'ab'),\n(null, 1 + 2, date '2021-01-01', null),\n";

    @Test
    void lateRowsAreConvertedAndBlamedAsEarlyOnesAre() {
        try (Database database = Database.inMemory()) {
            Connection connection = database.connect();
            run(connection, "create table t (a double, b decimal(4, 2), c date, d char(2))");
            String insert = "insert into t values " + ROWS.repeat(600);

            RowanException error =
                    assertFails(SqlState.STRING_TOO_LONG, connection, insert + "(1, 1, '2020-01-01', 'abc')");
            assertThat(error.location().line()).isEqualTo(1201);
            assertThat(error.location().column()).isEqualTo(22);

            run(connection, insert + "(1, 2.555, '2020-02-29', 'ab')");
            assertThat(rows(connection, "select a, b, c, d, count(*) from t group by a, b, c, d order by a"))
                    .isEqualTo("NULL 3.00 2021-01-01 NULL 600, 1.0 2.56 2020-02-29 ab 601");
        }
    }
}
