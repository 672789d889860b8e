package rowan.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OffsetsTest {
    private static final int START = 3;

    @Test
    void onlyOffsetsInUseAndBelowTheLimitMove() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            int count = random.nextInt(14);
            int limit = 200 + random.nextInt(65_000);
            int distance = random.nextInt(199) - 99;
            int[] choices = {0, 100, limit - 1, limit, limit + 1, 32_767, 32_768, 100 + random.nextInt(65_000)};
            byte[] page = new byte[START + 2 * count + 6];
            random.nextBytes(page);
            byte[] expected = page.clone();
            for (int i = 0; i < count; i++) {
                int offset = choices[random.nextInt(choices.length)];
                int moved = offset > 0 && offset < limit ? offset + distance : offset;
                ByteBuffer.wrap(page).putChar(START + 2 * i, (char) offset);
                ByteBuffer.wrap(expected).putChar(START + 2 * i, (char) moved);
            }
            Offsets.shiftThoseBelow(page, START, count, limit, distance);
            assertThat(page).isEqualTo(expected);
        }
    }
}
