package rowan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import org.junit.jupiter.api.Test;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.storage.Trace;
import rowan.value.SqlState;

class OpenResultTest extends EngineFixture {
    private static final String FILL = "insert into t select n, 'row ' || n from generate_series(3, 500) s (n)";

    @Test
    void aResultKeepsItsSnapshotWhileItsConnectionWrites() {
        run(connection, FILL);
        Result result = connection.execute("select a from t");
        int expected = 0;
        while (result.next()) {
            long key = result.cell(0).getLong();
            assertThat(key).isEqualTo(++expected);
            run(connection, "update t set a = a + 1000 where a = " + key);
        }
        assertThat(expected).isEqualTo(500);
    }

    @Test
    void aResultOnUncommittedPagesOutlivesChangesAndTheRollback() {
        run(connection, "begin", FILL);
        Result result = connection.execute("select b from t where a >= 498");
        result.next();
        run(connection, "delete from t", "drop table t", "rollback");

        assertThat(result.cell(0).getString()).isEqualTo("row 498");
        assertThat(rows(result)).isEqualTo("row 499, row 500");
    }

    @Test
    void aTransactionKeepsItsSnapshotWhenAResultTakesItsPlace() {
        run(other, "begin");
        Result first = other.execute("select a from t");
        run(connection, "delete from t");

        assertThat(rows(other, "select a from t")).isEqualTo("1, 2");
        other.commit();
        assertThat(rows(other, "select a from t")).isEmpty();
        assertThat(rows(first)).isEqualTo("1, 2");
    }

    @Test
    void anErrorMetWhileDrainingWaitsForItsRow() {
        run(connection, "begin", "insert into t values (3, 'z')");
        Result result = connection.execute("select 6 / (3 - a) from t");
        connection.commit();

        assertThat(result.next()).isTrue();
        assertThat(result.next()).isTrue();
        assertThat(result.cell(0).getLong()).isEqualTo(6);
        assertFails(SqlState.DIVISION_BY_ZERO, result::next);
        assertThat(result.next()).isFalse();
    }

    @Test
    void twoOpenResultsOfOneShapeKeepTheirOwnLiterals() {
        Result first = connection.execute("select a, 'first' from t where b >= 'x'");
        Result second = connection.execute("select a, 'first' from t where b >= 'y'");

        assertThat(rows(first)).isEqualTo("1 first, 2 first");
        assertThat(rows(second)).isEqualTo("2 first");
    }

    @Test
    void aResultOfAClosedConnectionFailsRatherThanEndsEarly() {
        Result result = connection.execute("select a from t");
        assertFails(SqlState.INVALID_CURSOR_STATE, () -> result.cell(0));
        connection.close();
        assertFails(SqlState.CONNECTION_CLOSED, result::next);
    }

    @Test
    void aChangeIsCommittedBeforeItsReturnedRowsAreRead() {
        Result result = connection.execute("delete from t returning b");

        assertThat(rows(other, "select count(*) from t")).isEqualTo("0");
        assertThat(result.updateCount()).isEqualTo(2);
        assertThat(rows(result)).isEqualTo("x, y");
    }

    @Test
    void countersAndTheTraceFollowEveryOpenResult() {
        Result open = connection.execute("select a from t");
        Trace trace = new Trace(100, false);
        connection.setTrace(trace);
        Counters before = connection.counters();
        rows(connection, "select b from t where a = 2");
        Counters spent = connection.counters();
        spent.subtract(before);
        open.close();

        assertThat(spent.accesses(PageKind.LEAF)).isEqualTo(1);
        assertThat(trace.events()).extracting(Trace.Event::kind).containsExactly(PageKind.LEAF, PageKind.DATA);
    }
}
