package rowan.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpoolTest {
    private final Random random = new Random(1);
    private final TemporaryFiles files = new TemporaryFiles();
    private final MemoryBudget budget = new MemoryBudget(1 << 20);
    private final Spool spool = new Spool(files, budget.newShare());
    private final List<byte[]> added = new ArrayList<>();

    @Test
    void isReadManyTimesAndUsedAgainAfterClosing() {
        Spool.Reader reader = spool.reader();
        for (int count : new int[] {0, 5, 8000, 3, 9000}) {
            added.clear();
            while (added.size() < count) {
                addRandomRecord();
            }
            assertThat(spool.count()).isEqualTo(count);
            assertThat(spool.spilled()).isEqualTo(count > 1000);
            for (int pass = 0; pass < 2; pass++) {
                reader.rewind();
                for (byte[] expected : added) {
                    assertThat(reader.next()).isTrue();
                    assertArrayEquals(expected, current(reader));
                }
                assertThat(reader.next()).isFalse();
            }
            spool.close();
            assertThat(files.open()).isZero();
            assertThat(budget.granted()).isZero();
        }
    }

    @Test
    void servesAsAQueueWhoseCurrentRecordSurvivesAdditions() {
        Spool.Reader reader = spool.reader();
        for (int read = 0; read < 8000; read++) {
            if (read == added.size()) {
                assertThat(reader.next()).isFalse();
                addRandomRecord();
            }
            assertThat(reader.next()).isTrue();
            for (int more = random.nextInt(3); more > 0; more--) {
                addRandomRecord();
            }
            assertArrayEquals(added.get(read), current(reader));
        }
        assertThat(budget.spilledBytes()).isPositive();
    }

    private void addRandomRecord() {
        byte[] record = new byte[random.nextInt(added.size() % 1000 == 999 ? 200_000 : 200)];
        random.nextBytes(record);
        added.add(record);
        spool.add(record, 0, record.length);
    }

    private static byte[] current(Records records) {
        return Arrays.copyOfRange(records.bytes(), records.offset(), records.offset() + records.length());
    }
}
