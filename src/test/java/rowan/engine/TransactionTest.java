package rowan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import rowan.storage.PageKind;
import rowan.value.RowanException;
import rowan.value.SqlState;

class TransactionTest extends EngineFixture {
    @Test
    void othersSeeChangesOnlyAfterTheCommit() {
        run(connection, "begin", "insert into t values (3, 'z')", "create table u (a integer)");
        assertThat(rows(other, "select count(*) from t")).isEqualTo("2");
        assertFails(SqlState.UNDEFINED_TABLE, other, "select * from u");
        assertFails(SqlState.BUSY, other, "delete from t");

        connection.commit();
        assertThat(rows(other, "select count(*) from t")).isEqualTo("3");
        assertThat(rows(other, "select count(*) from u")).isEqualTo("0");
    }

    @Test
    void aStaleSnapshotCanReadButNotWrite() {
        run(other, "begin", "select * from t");
        run(connection, "delete from t where a = 1");

        assertFails(SqlState.SERIALIZATION_FAILURE, other, "update t set b = 'w'");
        assertThat(rows(other, "select a from t")).isEqualTo("1, 2");
        run(other, "rollback", "update t set b = 'w'");
        assertThat(rows(connection, "select * from t")).isEqualTo("2 w");
    }

    @Test
    void withAutoCommitOffEveryStatementIsInATransaction() {
        connection.setAutoCommit(false);
        run(connection, "delete from t");
        connection.rollback();
        connection.savepoint("s");
        run(connection, "delete from t");
        connection.rollbackTo("s");
        run(connection, "delete from t where a = 1");
        assertThat(rows(other, "select a from t")).isEqualTo("1, 2");

        connection.setAutoCommit(true);
        assertThat(rows(other, "select a from t")).isEqualTo("2");
    }

    @Test
    void aBatchSurvivesFailuresAndRollbacksAndIsSeenAfterItsSync() {
        connection.setBatching(true);
        run(connection, "insert into t values (3, 'z')");
        assertFails(SqlState.UNIQUE_VIOLATION, connection, "insert into t values (4, 'z'), (1, 'z')");
        run(connection, "rollback");
        assertThat(connection.inTransaction()).isFalse();
        assertThat(rows(other, "select a from t")).isEqualTo("1, 2");

        run(connection, "begin", "insert into t values (5, 'z')", "rollback", "insert into t values (6, 'z')");
        assertThat(rows(other, "select a from t")).isEqualTo("1, 2, 3");
        connection.sync();
        assertThat(rows(other, "select a from t")).isEqualTo("1, 2, 3, 6");
    }

    @Test
    void closingSyncsABatchButRollsBackATransaction() {
        connection.setBatching(true);
        run(connection, "insert into t values (3, 'z')");
        connection.close();
        run(other, "begin", "delete from t");
        other.close();

        assertThat(rows(database.connect(), "select a from t")).isEqualTo("1, 2, 3");
        assertFails(SqlState.CONNECTION_CLOSED, connection, "select 1");
    }

    @Test
    void anyThrowableUndoesAnAtomicStepAndNothingElse() {
        run(connection, "begin", "insert into t values (3, 'z')");
        assertThatThrownBy(() -> connection.atomically(() -> {
                    run(connection, "delete from t", "create table u (a integer)");
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
        assertFails(SqlState.TRANSACTION_ACTIVE, () -> connection.atomically(() -> connection.execute("commit")));
        connection.commit();

        assertThat(rows(other, "select a from t")).isEqualTo("1, 2, 3");
        assertThat(connection.catalog().table("u")).isNull();
    }

    @Test
    void workOnPagesIsUndoneWhenItThrows() {
        int pages = connection.read(snapshot -> snapshot.pager().pageCount());
        assertThatThrownBy(() -> connection.write(snapshot -> {
                    snapshot.pager().allocate(PageKind.DATA);
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);

        assertThat(connection.<Integer>read(snapshot -> snapshot.pager().pageCount()))
                .isEqualTo(pages);
    }

    @Test
    void transfersOnManyThreadsKeepTheTotal() throws Exception {
        run(connection, "create table account (id integer primary key, balance integer)");
        run(connection, "insert into account select n, 100 from generate_series(1, 20) s (n)");
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<?>> tellers = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            tellers.add(threads.submit(() -> transfer(random)));
        }
        threads.shutdown();
        for (Future<?> teller : tellers) {
            teller.get();
        }
        assertThat(rows(connection, "select sum(balance), max(balance) > 100 from account"))
                .isEqualTo("2000 true");
    }

    /** Writes back what it read, so that a lost update would change the total. */
    private void transfer(Random random) {
        try (Connection teller = database.connect()) {
            for (int done = 0; done < 100; ) {
                teller.begin();
                try {
                    for (int amount : new int[] {-7, 7}) {
                        String where = " where id = " + (1 + random.nextInt(20));
                        long balance = Long.parseLong(rows(teller, "select balance from account" + where));
                        run(teller, "update account set balance = " + (balance + amount) + where);
                    }
                    teller.commit();
                    done++;
                } catch (RowanException e) {
                    assertThat(e.state()).isEqualTo(SqlState.SERIALIZATION_FAILURE);
                    teller.rollback();
                }
                assertThat(rows(teller, "select sum(balance) from account")).isEqualTo("2000");
            }
        }
    }

    @Test
    void aCancelFailsOnlyTheRunningStatement() {
        run(connection, "begin", "insert into t values (3, 'z')");
        Result open = other.execute("select a from t");
        CompletableFuture<RowanException> endless = CompletableFuture.supplyAsync(() -> assertFails(
                SqlState.CANCELED,
                connection,
                "insert into t select n, 'n' from generate_series(4, 2000000000) s (n)"));
        while (!endless.isDone()) {
            connection.cancel();
            Thread.yield();
        }
        endless.join();

        assertThat(rows(connection, "select a from t")).isEqualTo("1, 2, 3");
        assertThat(rows(open)).isEqualTo("1, 2");
    }

    @Test
    void aStatementPastItsTimeoutIsCanceled() {
        run(connection, "set statement_timeout = 1");
        assertFails(SqlState.CANCELED, connection, "select max(n % 7) from generate_series(1, 90000000000) s (n)");
    }
}
