package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Connections and threads on one real file, with a small pool and frequent checkpoints. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrentUseTest {
    private static final int TRANSFERS = Integer.getInteger("transfers", 120);
    private static final StoreOptions OPTIONS =
            StoreOptions.DEFAULT.withPageSize(256).withPoolPages(16).withCheckpointBytes(8192);
    private static final String TOTAL = "select count(*), sum(balance) from account";
    private static final String RIGHT_TOTAL = "200 20000";

    @TempDir
    Path directory;

    private final AtomicInteger transfers = new AtomicInteger();
    private volatile boolean hasFailed;
    private Database database;
    private Connection first;
    private Connection second;

    @BeforeEach
    void openBank() {
        database = Database.open(directory.resolve("bank.db"), OPTIONS);
        first = database.connect();
        second = database.connect();
        run(
                first,
                "create table account (id integer primary key, balance integer)",
                "insert into account select n, 100 from generate_series(1, 200) s (n)",
                "create index by_balance on account (balance)",
                "create table transfer (amount integer)");
    }

    @AfterEach
    void closeBank() {
        database.close();
    }

    @Test
    void readersAndBackupsSeeTheTotalThroughTransfersVacuumsAndInterrupts() throws Exception {
        Random random = new Random(1);
        AtomicInteger copies = new AtomicInteger();
        AtomicInteger audits = new AtomicInteger();
        Consumer<Connection> teller = connection -> transfer(connection, random);
        Consumer<Connection> auditor = connection -> {
            assertThat(rows(connection, TOTAL)).isEqualTo(RIGHT_TOTAL);
            assertThat(rows(connection, TOTAL + " where balance > -99999")).isEqualTo(RIGHT_TOTAL);
            audits.incrementAndGet();
        };
        Consumer<Connection> keeper = connection -> {
            Path copy = directory.resolve("copy" + copies.incrementAndGet());
            database.backup(copy);
            try (Database backup = Database.open(copy)) {
                Contents.checked(backup.connect());
                assertThat(rows(backup.connect(), TOTAL)).isEqualTo(RIGHT_TOTAL);
            }
            run(connection, "vacuum");
        };
        runTogether(List.of(teller, teller, teller, auditor, keeper));

        database.close();
        database = Database.open(directory.resolve("bank.db"));
        assertThat(Contents.checked(database.connect()).rows().get("transfer")).hasSize(transfers.get());
        assertThat(rows(database.connect(), TOTAL)).isEqualTo(RIGHT_TOTAL);
        assertThat(audits).hasPositiveValue();
        assertThat(copies).hasValueGreaterThan(1);
    }

    /** Each worker opens the file for itself. */
    private void runTogether(List<Consumer<Connection>> workers) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(workers.size());
        List<Future<?>> ends = new ArrayList<>();
        for (Consumer<Connection> worker : workers) {
            ends.add(threads.submit(() -> {
                try (Database own = Database.open(directory.resolve("./bank.db"), OPTIONS)) {
                    Connection connection = own.connect();
                    connection.settings().setBusyTimeout(60_000);
                    while (transfers.get() < TRANSFERS && !hasFailed) {
                        worker.accept(connection);
                    }
                } catch (RuntimeException | AssertionError e) {
                    hasFailed = true;
                    throw e;
                }
            }));
        }
        threads.shutdown();
        for (Future<?> end : ends) {
            end.get();
        }
    }

    /** Writes back what it read, so that a lost update would change the total. */
    private void transfer(Connection connection, Random random) {
        try {
            connection.begin();
            for (int amount : new int[] {-7, 7}) {
                String where = " where id = " + (1 + random.nextInt(200));
                long balance = Long.parseLong(rows(connection, "select balance from account" + where));
                run(connection, "update account set balance = " + (balance + amount) + where);
                if (random.nextInt(10) == 0) {
                    Thread.currentThread().interrupt();
                }
            }
            run(connection, "insert into transfer values (7)");
            connection.commit();
            transfers.incrementAndGet();
        } catch (RowanException e) {
            assertThat(e.state()).as(e.getMessage()).isIn(SqlState.SERIALIZATION_FAILURE, SqlState.CANCELED);
            connection.rollback();
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void ofTwoWithdrawalsThatEachRelyOnTheOthersAccountOneIsRefused() {
        for (Connection connection : List.of(first, second)) {
            run(connection, "begin");
            assertThat(rows(connection, TOTAL + " where id <= 2")).isEqualTo("2 200");
        }
        run(first, "update account set balance = balance - 200 where id = 1", "commit");
        assertThat(assertFails(
                                SqlState.SERIALIZATION_FAILURE,
                                second,
                                "update account set balance = balance - 200 where id = 2")
                        .state()
                        .code())
                .isEqualTo("40001");
    }

    @Test
    void aWriterHoldsUpOtherWritersButNoReader() throws Exception {
        second.settings().setBusyTimeout(20);
        run(first, "begin", "update account set balance = 0");
        assertThat(rows(second, TOTAL)).isEqualTo(RIGHT_TOTAL);
        assertFails(SqlState.BUSY, second, "delete from account");

        second.settings().setBusyTimeout(60_000);
        Future<?> waiting = CompletableFuture.runAsync(() -> run(second, "update account set balance = balance + 1"));
        run(first, "commit");
        waiting.get();
        assertThat(rows(first, TOTAL)).isEqualTo("200 200");
    }

    @Test
    void aWaitForAnotherWriterEndsAtACancelATimeoutOrAnInterrupt() throws Exception {
        run(first, "begin", "update account set balance = 0");
        second.settings().setBusyTimeout(Integer.MAX_VALUE);
        for (String statement : List.of("delete from account", "checkpoint", "vacuum")) {
            assertWaitIsEndedBy(thread -> second.cancel(), statement);
            assertWaitIsEndedBy(Thread::interrupt, statement);
            second.settings().setStatementTimeout(5);
            assertFails(SqlState.CANCELED, second, statement);
            second.settings().setStatementTimeout(0);
        }
        run(first, "rollback");
        run(second, "update account set balance = 1");
        assertThat(rows(first, TOTAL)).isEqualTo("200 200");
    }

    private void assertWaitIsEndedBy(Consumer<Thread> stopper, String statement) throws Exception {
        FutureTask<RowanException> wait = new FutureTask<>(() -> assertFails(SqlState.CANCELED, second, statement));
        Thread waiter = new Thread(wait);
        waiter.start();
        while (waiter.isAlive() && waiter.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        stopper.accept(waiter);
        wait.get();
    }

    @Test
    void anInterruptThatFailsAStatementSparesTheResultThatWasOpen() {
        run(first, "begin", "insert into transfer select n from generate_series(1, 3000) s (n)");
        Result open = first.execute("select * from transfer");
        Thread.currentThread().interrupt();
        try {
            assertFails(SqlState.CANCELED, first, "update transfer set amount = 0");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(open.rows()).hasSize(3000);
    }

    @Test
    void anOpenResultHoldsUpNothingAndOutlivesItsTable() {
        String query = "select id, balance from account";
        String expected = rows(first, query);
        Result own = first.execute(query);
        Result others = second.execute(query);
        first.settings().setBusyTimeout(0);
        run(first, "update account set balance = 0", "drop table account", "checkpoint", "vacuum");
        assertThat(rows(own)).isEqualTo(expected);
        assertThat(rows(others)).isEqualTo(expected);
    }

    @Test
    void anInterruptFailsOneStatementAndLeavesItsTransactionAndTheFileOpen() {
        run(first, "begin", "insert into transfer values (1)");
        Thread.currentThread().interrupt();
        try {
            assertFails(
                    SqlState.CANCELED, first, "insert into transfer select n from generate_series(1, 999999) s (n)");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        run(first, "commit");
        assertThat(rows(second, "select * from transfer")).isEqualTo("1");
    }
}
