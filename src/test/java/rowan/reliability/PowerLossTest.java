package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.reliability.Scenario.COPY;
import static rowan.reliability.Scenario.FILE;
import static rowan.reliability.Scenario.LOG;

import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.reliability.Scenario.Kind;
import rowan.reliability.Scenario.Step;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;

/** Cuts the power after every write and sync of SQL workloads. Run it longer with {@code -Dcrash.points=1000000}. */
class PowerLossTest {
    private static final int CRASH_POINTS = Integer.getInteger("crash.points", 10_000);
    private static final int SEED = Integer.getInteger("fuzz.seed", 1);
    private static final int LOG_HEADER_BYTES = 28;

    private final Random random = new Random(SEED);
    private final Map<Kind, Integer> crashesByKind = new EnumMap<>(Kind.class);
    private int crashes;
    private int crashesInRecovery;

    @Test
    void everyCrashLeavesTheLastAcknowledgedCommitOrTheOneUnderWay() {
        for (int seed = SEED - 1; crashes < CRASH_POINTS; seed++) {
            crashThroughout(new SimulatedDisk(), Scenario.of(seed, 20));
        }
        assertThat(crashesByKind).containsOnlyKeys(Kind.values());
        assertThat(crashesByKind.values()).allMatch(count -> count >= 100);
        assertThat(crashesInRecovery).isGreaterThan(1000);
    }

    @Test
    void theHarnessCatchesACommitThatSkipsItsSync() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.skipSyncsOf(path -> path.equals(LOG) && disk.bytesOf(LOG).length > LOG_HEADER_BYTES);
        assertIsCaught(disk);
    }

    @Test
    void theHarnessCatchesACheckpointThatSkipsItsSync() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.skipSyncsOf(path -> path.equals(FILE) && disk.bytesOf(FILE).length > 1000);
        assertIsCaught(disk);
    }

    @Test
    void theHarnessCatchesACopyThatSkipsItsSync() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.skipSyncsOf(path -> path.toString().startsWith(COPY.toString()));
        assertIsCaught(disk);
    }

    private void assertIsCaught(SimulatedDisk disk) {
        assertThatThrownBy(() -> crashThroughout(disk, Scenario.of(1, 60)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("after a crash");
    }

    private void crashThroughout(SimulatedDisk disk, Scenario scenario) {
        StoreOptions options = scenario.options();
        Player player = new Player(disk, options);
        Contents acknowledged = scenario.steps().get(0).after();
        for (Step step : scenario.steps()) {
            Contents before = acknowledged;
            disk.afterEachChange(operation -> {
                crashes++;
                crashesByKind.merge(step.kind(), 1, Integer::sum);
                crashAndRecover(disk, options, before, step.after());
            });
            try {
                player.play(step);
            } catch (RowanException e) {
                // The engine wraps whatever is thrown from under a statement.
                throw e.getCause() instanceof AssertionError failure ? failure : new AssertionError(e);
            }
            disk.afterEachChange(operation -> {});
            acknowledged = step.after();
            SimulatedDisk crashed = disk.afterPowerLoss(random);
            assertThat(crashed.exists(COPY)).isEqualTo(step.kind() == Kind.BACKUP || step.kind() == Kind.SALVAGE);
            check(crashed, options, acknowledged, acknowledged);
            disk.delete(COPY);
            disk.syncDirectoryOf(COPY);
        }
        player.close();
    }

    /** Now and then the power fails again, at every point of the recovery. */
    private void crashAndRecover(SimulatedDisk disk, StoreOptions options, Contents before, Contents after) {
        SimulatedDisk crashed = random.nextInt(5) == 0 ? disk.afterKill() : disk.afterPowerLoss(random);
        if (random.nextInt(60) == 0) {
            crashed.afterEachChange(operation -> {
                crashesInRecovery++;
                check(crashed.afterPowerLoss(random), options, before, after);
            });
        }
        check(crashed, options, before, after);
    }

    private static void check(SimulatedDisk crashed, StoreOptions options, Contents before, Contents after) {
        try {
            assertThat(Contents.of(crashed, FILE, options)).isIn(before, after);
            if (crashed.exists(COPY)) {
                assertThat(Contents.of(crashed, COPY, options)).isEqualTo(before);
            }
        } catch (RowanException | AssertionError e) {
            throw new AssertionError("the database is wrong after a crash", e);
        }
    }
}
