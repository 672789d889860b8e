package rowan.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.PreparedStatement;
import rowan.value.Type;
import rowan.value.Value;

class RowMembershipTest {
    private final Random random = new Random(1);

    @Test
    void aLongListOfRowsGivesWhatItsRowsGiveOneAtATime() {
        try (Database database = Database.inMemory()) {
            Connection connection = database.connect();
            run(
                    connection,
                    "create table t as select nullif(n % 8, 7) a, nullif(n / 8, 7) b from generate_series(0, 63) s (n)",
                    "create view v as select a, b, 'x' || b c, b * 0.5 d, date '2020-01-01' + b e from t");
            for (int round = 0; round < 100; round++) {
                int kind = round % 4;
                String row = "(a, " + "bcde".charAt(kind) + ")";
                List<String> items = new ArrayList<>();
                List<String> tests = new ArrayList<>();
                for (int i = 0; i < 24; i++) {
                    items.add("(" + value(0) + ", " + value(kind) + ")");
                    tests.add("coalesce(" + row + " = " + items.get(i) + ", null)");
                }
                String list = row + " in (" + String.join(", ", items) + ")";
                String chain = "(" + String.join(" or ", tests) + ")";
                for (String query :
                        List.of("select # from v", "select * from v where #", "select * from v where not #")) {
                    assertThat(rows(connection, query.replace("#", list)))
                            .as(list)
                            .isEqualTo(rows(connection, query.replace("#", chain)));
                }
            }
        }
    }

    private String value(int kind) {
        if (random.nextInt(60) == 0) {
            return "null";
        }
        return List.of(
                        random.nextBoolean() ? "#" : "# - 1",
                        "'x#'",
                        random.nextBoolean() ? "#.0" : "#.50",
                        "'2020-01-0#'")
                .get(kind)
                .replace("#", String.valueOf(1 + random.nextInt(6)));
    }

    @Test
    void eachRunHashesItsOwnParameters() {
        try (Database database = Database.inMemory()) {
            Connection connection = database.connect();
            run(connection, "create table t as select n a, n b from generate_series(1, 3) s (n)");
            PreparedStatement query =
                    connection.prepare("select (a, b) in (" + "(0, 0), ".repeat(20) + "(?, ?)) from t");
            query.parameter(0, Type.INTEGER).setLong(2);
            query.parameter(1, Type.INTEGER).setLong(2);
            assertThat(rows(query.execute())).isEqualTo("false, true, false");
            query.parameter(0, Type.INTEGER).setLong(3);
            query.set(1, Value.NULL);
            assertThat(rows(query.execute())).isEqualTo("false, false, NULL");
        }
    }
}
