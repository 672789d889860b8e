package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import rowan.storage.SimulatedDisk.Operation;
import rowan.value.RowanException;

class PageSpoolTest {
    @Test
    void aFirstWriteThatFailsLeavesNoFileOpen() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.failWhen((operation, path) -> operation == Operation.WRITE);
        assertThatThrownBy(() -> new PageSpool(disk).put(1, new byte[100])).isInstanceOf(RowanException.class);
        assertThat(disk.openFiles()).isZero();
    }
}
