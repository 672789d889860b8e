package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.storage.Workload.FILE;
import static rowan.storage.Workload.LOG;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import rowan.storage.SimulatedDisk.Operation;
import rowan.value.RowanException;
import rowan.value.SqlState;

class FailureTest {
    private static final StoreOptions OPTIONS = Workload.tight(100);

    private final Random random = new Random(1);

    @Test
    void aFailureOfAnyOperationKeepsEveryAcknowledgedCommit() {
        int reported = 0;
        for (int run = 0; run < 400; run++) {
            SimulatedDisk disk = new SimulatedDisk();
            Operation failing = Operation.values()[run % Operation.values().length];
            AtomicInteger countdown = new AtomicInteger(1 + random.nextInt(1 << random.nextInt(8)));
            disk.failWhen((operation, path) -> operation == failing && countdown.decrementAndGet() == 0);
            reported += runThroughFailures(disk, run, SqlState.IO_ERROR);
        }
        assertThat(reported).isGreaterThan(100);
    }

    @Test
    void aFullDiskKeepsEveryAcknowledgedCommit() {
        int reported = 0;
        for (int run = 0; run < 150; run++) {
            SimulatedDisk disk = new SimulatedDisk();
            disk.setCapacity(run * 61L);
            reported += runThroughFailures(disk, run, SqlState.DISK_FULL);
        }
        assertThat(reported).isGreaterThan(150);
    }

    /** Carries on after each error, sometimes by reopening, and checks what a power loss would leave. */
    private int runThroughFailures(SimulatedDisk disk, int seed, SqlState expected) {
        Workload workload = new Workload(disk, OPTIONS, seed);
        int errors = 0;
        for (int step = 0; step < 16; step++) {
            Runnable action = step == 15 || (errors > 0 && random.nextInt(4) == 0) ? workload::close : workload::step;
            try {
                action.run();
            } catch (RowanException e) {
                assertThat(e.state()).as(e.getMessage()).isEqualTo(expected);
                errors++;
            }
            if (errors > 0) {
                try (Store store = Store.open(disk.afterPowerLoss(random), FILE, OPTIONS)) {
                    assertThat(Model.of(store)).as("seed %d", seed).isEqualTo(workload.acknowledged());
                }
            }
        }
        assertThat(disk.openFiles()).as("seed %d", seed).isZero();
        return errors;
    }

    @Test
    void aFailedSyncStopsWritesUntilTheDatabaseIsReopened() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Model.load(store, 1, 1);
            disk.failWhen((operation, path) -> operation == Operation.SYNC);
            assertThatThrownBy(() -> Model.commit(store, 1, 2)).hasMessageContaining("cannot sync " + LOG);
            disk.failWhen((operation, path) -> false);
            assertThatThrownBy(() -> Model.commit(store, 1, 3)).hasMessageContaining("no more writes");
            assertThat(Model.of(store).pages()).containsEntry(1, 1L);
        }
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Model.commit(store, 1, 4);
            assertThat(Model.of(store).pages()).containsEntry(1, 4L);
        }
    }

    @Test
    void aTransactionWhoseSpillFailedCannotCommit() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Model.load(store, 1, 1);
            long used = disk.usedBytes();
            disk.setCapacity(used + 2000);
            Pager pager = store.newPager();
            pager.beginWrite();
            int level = pager.savepoint();
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 100; i++) {
                            Model.append(pager, 2);
                        }
                    })
                    .hasMessageContaining("no space left");
            pager.rollbackTo(level);
            assertThatThrownBy(pager::commit).hasMessageContaining("lost to an earlier");
            assertThat(disk.usedBytes()).isLessThanOrEqualTo(used + 100);
            Model.commit(store, 1, 3);
            assertThat(Model.of(store).pages()).hasSize(1).containsEntry(1, 3L);
        }
    }
}
