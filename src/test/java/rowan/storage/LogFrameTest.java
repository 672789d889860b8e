package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogFrameTest {
    @ParameterizedTest
    @ValueSource(ints = {100, 251, 4096, 65_536})
    void aPageComesBackWhereverItsZerosLie(int pageSize) {
        Random random = new Random(pageSize);
        LogFrame frame = new LogFrame(pageSize);
        for (int trial = 0; trial < 200; trial++) {
            byte[] page = new byte[pageSize];
            random.nextBytes(page);
            int from = trial % 2 == 0 ? 0 : random.nextInt(pageSize);
            int to = trial % 3 == 0 ? pageSize : from + random.nextInt(pageSize - from);
            Arrays.fill(page, from, to, (byte) 0);
            frame.setShort(7, page);
            assertThat(frame.length()).isLessThanOrEqualTo(LogFrame.PREFIX + pageSize - (to - from) + 3 * Long.BYTES);

            StorageFile file = new MemoryFile();
            file.write(5, frame.bytes(), 0, frame.length());
            byte[] back = new byte[pageSize];
            random.nextBytes(back);
            assertThat(new LogFrame(pageSize).read(file, 5, back)).isTrue();
            assertThat(Arrays.mismatch(back, page)).isEqualTo(-1);
            file.truncate(4 + frame.length());
            assertThat(new LogFrame(pageSize).read(file, 5, back)).isFalse();
        }
    }
}
