package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;
import static rowan.reliability.Scenario.COPY;
import static rowan.reliability.Scenario.FILE;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.reliability.Scenario.Step;
import rowan.shell.Shell;
import rowan.storage.SimulatedDisk;
import rowan.storage.SimulatedDisk.Operation;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Fails the disk under SQL workloads. Run it longer with {@code -Ddisk.errors=100000}. */
class DiskErrorTest {
    private static final int RUNS = Integer.getInteger("disk.errors", 160);
    private static final StoreOptions TIGHT =
            StoreOptions.DEFAULT.withPageSize(256).withPoolPages(16);
    private static final List<Scenario> SCENARIOS =
            IntStream.range(0, 7).mapToObj(seed -> Scenario.of(seed, 16)).toList();

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @Test
    void anOperationThatFailsIsReportedAndCostsOnlyItsTransaction() {
        int reported = 0;
        for (int run = 0; run < RUNS; run++) {
            SimulatedDisk disk = new SimulatedDisk();
            Operation failing = Operation.values()[run % Operation.values().length];
            AtomicInteger countdown = new AtomicInteger(1 + random.nextInt(1 << random.nextInt(9)));
            disk.failWhen((operation, path) -> operation == failing && countdown.decrementAndGet() == 0);
            reported += playUntilError(disk, SCENARIOS.get(run % SCENARIOS.size()), SqlState.IO_ERROR) ? 1 : 0;
        }
        assertThat(reported).isGreaterThan(RUNS / 4);
    }

    @Test
    void aFullDiskIsReportedAndCostsOnlyItsTransaction() {
        int reported = 0;
        for (int run = 0; run < RUNS / 2; run++) {
            SimulatedDisk disk = new SimulatedDisk();
            disk.setCapacity(random.nextInt(16_000));
            reported += playUntilError(disk, SCENARIOS.get(run % SCENARIOS.size()), SqlState.DISK_FULL) ? 1 : 0;
        }
        assertThat(reported).isGreaterThan(RUNS / 4);
    }

    private boolean playUntilError(SimulatedDisk disk, Scenario scenario, SqlState expected) {
        Contents acknowledged = scenario.steps().get(0).after();
        RowanException failure = null;
        try (Player player = new Player(disk, scenario.options())) {
            try {
                for (Step step : scenario.steps()) {
                    player.play(step);
                    acknowledged = step.after();
                    if (disk.exists(COPY)) {
                        disk.delete(COPY);
                    }
                }
            } catch (RowanException e) {
                failure = e;
                assertThat(e.state()).as(e.getMessage()).isEqualTo(expected);
            }
            disk.failWhen((operation, path) -> false);
            disk.setCapacity(Long.MAX_VALUE);
            if (player.connection() != null) {
                player.connection().rollback();
                assertThat(Contents.of(player.connection())).isEqualTo(acknowledged);
            }
            assertThat(Contents.of(disk.afterPowerLoss(random), FILE, TIGHT)).isEqualTo(acknowledged);
            player.reopen();
            assertThat(Contents.checked(player.connection())).isEqualTo(acknowledged);
            run(player.connection(), "create table afterwards (a integer)");
        }
        assertThat(disk.openFiles()).isZero();
        return failure != null;
    }

    @Test
    void aCommitAfterAFailedStatementKeepsExactlyTheOtherStatementsOrFails() {
        List<Boolean> outcomes = new ArrayList<>();
        for (int run = 0; run < RUNS / 4; run++) {
            SimulatedDisk disk = new SimulatedDisk();
            boolean committed = true;
            try (Database database = Database.open(disk, FILE, TIGHT)) {
                Connection connection = database.connect();
                run(connection, "create table t as select n, 0 as v from generate_series(1, 600) s (n)", "checkpoint");
                run(connection, "begin", "update t set v = 1 where n <= 10");
                Operation failing = run % 2 == 0 ? Operation.READ : Operation.WRITE;
                AtomicInteger countdown = new AtomicInteger(1 + random.nextInt(10));
                disk.failWhen((operation, path) -> operation == failing && countdown.decrementAndGet() == 0);
                assertFails(SqlState.IO_ERROR, connection, "update t set v = v + 1000");
                try {
                    committed = connection.execute("commit").warnings().isEmpty();
                } catch (RowanException e) {
                    committed = false;
                }
            }
            try (Database database = Database.open(disk, FILE, TIGHT)) {
                assertThat(rows(database.connect(), "select sum(v) from t")).isEqualTo(committed ? "10" : "0");
            }
            outcomes.add(committed);
        }
        assertThat(outcomes).contains(true, false);
    }

    @Test
    void aFailedSyncIsNeverRetriedIntoASuccess() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Database database = Database.open(disk, FILE, TIGHT)) {
            Connection connection = database.connect();
            run(connection, "create table t (a integer)", "insert into t values (1)");
            AtomicInteger syncs = new AtomicInteger();
            disk.failWhen((operation, path) -> operation == Operation.SYNC && syncs.getAndIncrement() == 0);
            assertFails(SqlState.IO_ERROR, connection, "insert into t values (2)");
            assertThat(assertFails(SqlState.IO_ERROR, database.connect(), "insert into t values (2)"))
                    .hasMessageContaining("no more writes");
            assertThat(rows(connection, "select * from t")).isEqualTo("1");
        }
        assertThat(Contents.of(disk.afterPowerLoss(random), FILE, TIGHT).rows().get("t"))
                .hasSize(1);
    }

    @Test
    void aScriptThatFillsTheDiskStopsAndKeepsAPrefixEvenIfToldToKeepGoing() {
        SimulatedDisk disk = new SimulatedDisk();
        StringBuilder script = new StringBuilder();
        for (int n = 1; n <= 500; n++) {
            script.append("insert into t values (%d, repeat('x', %d));\n".formatted(n, n % 2 * 200));
            script.append(n % 20 == 0 ? "checkpoint;\n" : "");
        }
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (Database database = Database.open(disk, FILE, TIGHT)) {
            Shell shell = new Shell(database.connect(), err, err);
            shell.runner().setKeepGoing(true);
            run(shell.connection(), "create table t (n integer primary key, s text)");
            disk.setCapacity(30_000);
            assertThat(shell.runText(script.toString())).isFalse();
            disk.setCapacity(Long.MAX_VALUE);
            assertThat(rows(shell.connection(), "select count(*) = max(n), max(n) between 20 and 499 from t"))
                    .isEqualTo("true true");
        }
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("53100", "no space left on device");
    }
}
