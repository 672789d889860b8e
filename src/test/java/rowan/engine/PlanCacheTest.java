package rowan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import rowan.value.RowanException;
import rowan.value.SqlState;

class PlanCacheTest extends EngineFixture {
    /** A plan hands out the same list of columns on each of its runs. */
    private List<ResultColumn> planOf(String query) {
        try (Result result = connection.execute(query)) {
            return result.columns();
        }
    }

    @Test
    void statementsThatDifferOnlyInLiteralsShareAPlan() {
        assertThat(planOf("select b from t where a = 1")).isSameAs(planOf("select b from t where a=2"));
        assertThat(rows(connection, "select b from t where a = 2")).isEqualTo("y");
        assertThat(rows(connection, "select b from t where a = 1.0")).isEqualTo("x");
        assertFails(SqlState.TYPE_MISMATCH, connection, "select b from t where a = 'one'");
    }

    @Test
    void aLiteralThatShapedThePlanIsNotShared() {
        run(connection, "insert into t values (3, 'a')");
        assertThat(rows(connection, "select a, b from t order by 1")).isEqualTo("1 x, 2 y, 3 a");
        assertThat(rows(connection, "select a, b from t order by 2")).isEqualTo("3 a, 1 x, 2 y");
    }

    @Test
    void anErrorInASharedPlanIsPlacedInItsOwnStatement() {
        rows(connection, "select b from t where a + 1 > a / 1");
        RowanException error =
                assertFails(SqlState.DIVISION_BY_ZERO, connection, "select b from t\nwhere a + 1000 > a / 0");

        assertThat(error.location()).isEqualTo(new RowanException.Location(2, 20, "where a + 1000 > a / 0", 19));
    }

    @Test
    void aPlanDoesNotOutliveASchemaThatWasRolledBack() {
        run(
                connection,
                "begin",
                "create table u (a integer)",
                "insert into u values (1)",
                "select * from u",
                "rollback");
        run(other, "create table u (x text, y text)", "insert into u values ('p', 'q')");

        assertThat(rows(connection, "select * from u")).isEqualTo("p q");
    }

    @Test
    void settingsAnalyzeAndGrowthEachForceANewPlan() {
        String query = "select b from t where a > 1";
        for (String change : List.of(
                "set use_indexes = never",
                "analyze",
                "insert into t select n, 'n' from generate_series(3, 99) s (n)")) {
            List<ResultColumn> before = planOf(query);
            run(connection, "update t set b = 'w'");
            assertThat(planOf(query)).isSameAs(before);
            run(connection, change);
            assertThat(planOf(query)).as(change).isNotSameAs(before);
        }
    }
}
