package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    @ParameterizedTest
    @CsvSource({"100, 16, 1500", "101, 40, 1000", "250, 1000, 600", "4096, 16, 200", "65536, 16, 30"})
    void randomTransactionsAgreeWithTheModel(int pageSize, int poolPages, int steps) {
        SimulatedDisk disk = new SimulatedDisk();
        StoreOptions options = Workload.tight(pageSize).withPoolPages(poolPages);
        Workload workload = new Workload(disk, options, pageSize);
        workload.run(steps);
        workload.close();

        assertThat(disk.paths()).containsExactly(Workload.FILE);
        try (Store store = Store.open(disk, Workload.FILE, options)) {
            assertThat(Model.of(store)).isEqualTo(workload.acknowledged());
        }
        assertThat(disk.openFiles()).isZero();
    }
}
