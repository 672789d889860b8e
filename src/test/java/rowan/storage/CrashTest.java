package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.storage.Workload.FILE;
import static rowan.storage.Workload.LOG;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;

class CrashTest {
    private final Random random = new Random(1);
    private int crashPoints;

    @Test
    void everyCrashLeavesTheLastAcknowledgedCommitOrTheNext() {
        for (int seed = 0; crashPoints < 10_000; seed++) {
            crashThroughout(new SimulatedDisk(), Workload.tight(seed % 3 == 0 ? 700 : 100), seed, 40);
        }
    }

    @Test
    void aCrashDuringCreationLeavesAFileThatOpens() {
        for (int seed = 0; seed < 60; seed++) {
            crashThroughout(new SimulatedDisk(), Workload.tight(seed % 2 == 0 ? 4096 : 100), seed, 1);
        }
    }

    @Test
    void theHarnessCatchesACommitThatSkipsItsSync() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.skipSyncsOf(path -> path.equals(LOG) && disk.bytesOf(LOG).length > LogHeader.BYTES);
        assertThatThrownBy(() -> crashThroughout(disk, Workload.tight(100), 1, 40))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("after a crash");
    }

    @Test
    void theHarnessCatchesACheckpointThatSkipsItsSync() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.skipSyncsOf(path -> path.equals(FILE) && disk.bytesOf(FILE).length > 100);
        assertThatThrownBy(() -> crashThroughout(disk, Workload.tight(100), 1, 40))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("after a crash");
    }

    @Test
    void aBackupAppearsWholeOrNotAtAll() {
        SimulatedDisk disk = new SimulatedDisk();
        Path copy = Path.of("copy.db");
        try (Store store = Store.open(disk, FILE, Workload.tight(4096))) {
            Model.load(store, 100, 7);
            Model expected = Model.of(store);
            Pager pager = store.newPager();
            pager.beginRead();
            Model.commit(store, 5, 8);
            disk.afterEachChange(operation -> {
                for (int i = 0; i < 8; i++) {
                    SimulatedDisk crashed = disk.afterPowerLoss(random);
                    if (crashed.exists(copy)) {
                        assertThat(contents(crashed, copy, StoreOptions.DEFAULT))
                                .isEqualTo(expected);
                    }
                }
            });
            pager.backup(copy);
            disk.afterEachChange(operation -> {});
            pager.end();
            assertThat(disk.afterPowerLoss(random).paths()).containsExactlyInAnyOrder(FILE, LOG, copy);
        }
    }

    private void crashThroughout(SimulatedDisk disk, StoreOptions options, int seed, int steps) {
        Workload workload = new Workload(disk, options, seed);
        disk.afterEachChange(operation -> {
            crashPoints++;
            SimulatedDisk crashed = random.nextInt(5) == 0 ? disk.afterKill() : disk.afterPowerLoss(random);
            if (random.nextInt(10) == 0) {
                crashed.afterEachChange(inRecovery -> check(crashed.afterPowerLoss(random), options, workload));
            }
            if (random.nextInt(10) == 0 && crashed.exists(FILE) && crashed.exists(LOG)) {
                check(crashed, options.withMode(Mode.READ_ONLY), workload);
            }
            check(crashed, options, workload);
        });
        workload.run(steps);
        workload.close();
        check(disk.afterPowerLoss(random), options, workload);
    }

    private static void check(SimulatedDisk crashed, StoreOptions options, Workload workload) {
        Model found;
        try {
            found = contents(crashed, FILE, options);
        } catch (RowanException e) {
            throw new AssertionError("the database is unreadable after a crash", e);
        }
        if (!found.equals(workload.acknowledged()) && !found.equals(workload.attempted())) {
            throw new AssertionError("the contents after a crash are " + found + ", not " + workload.acknowledged());
        }
    }

    private static Model contents(SimulatedDisk disk, Path file, StoreOptions options) {
        try (Store store = Store.open(disk, file, options)) {
            return Model.of(store);
        }
    }
}
