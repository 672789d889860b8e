package rowan.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rowan.value.ByteSink;

class SorterTest {
    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Random random = new Random(1);
    private final TemporaryFiles files = new TemporaryFiles();

    @Test
    void sortsStablyWhateverTheBudgetAndTheLimit() {
        for (long bytes : new long[] {3000, 400_000, 1 << 26}) {
            MemoryBudget budget = new MemoryBudget(bytes);
            Sorter sorter = new Sorter(files, budget.newShare(), () -> {});
            for (int count : new int[] {0, 1, 33, 700, 20_000}) {
                for (long limit : new long[] {NO_LIMIT, 0, 1, 10, 3000}) {
                    assertSorts(sorter, randomKeys(count), limit);
                    assertThat(budget.granted()).isZero();
                }
            }
        }
    }

    @Test
    void staysInMemoryWithinItsBudget() {
        assertSorts(sorter(1 << 24), randomKeys(10_000), NO_LIMIT);
        assertThat(files.made).isZero();
    }

    @Test
    void keepsTheFirstFewWithoutSpilling() {
        assertSorts(sorter(100_000), randomKeys(30_000), 20);
        assertThat(files.made).isZero();
    }

    @Test
    void mergesInSeveralPassesWhenRunsAreMany() {
        assertSorts(sorter(20_000), randomKeys(10_000), NO_LIMIT);
        assertThat(files.made).isGreaterThan(2);
    }

    @Test
    void sortsKeysLargerThanItsBuffersThatDifferOnlyAtTheEnd() {
        List<byte[]> keys = randomKeys(12);
        List<byte[]> large = keys.stream()
                .map(end -> new ByteSink()
                        .put(new byte[300_000], 0, 300_000)
                        .put(end, 0, end.length)
                        .toArray())
                .toList();
        List<byte[]> mixed = Stream.concat(large.stream(), keys.stream()).toList();
        assertSorts(sorter(1 << 26), mixed, NO_LIMIT);
        assertSorts(sorter(1 << 20), mixed, NO_LIMIT);
    }

    @Test
    void aCancelledSortLeavesNoFile() {
        Sorter sorter = new Sorter(files, new MemoryBudget(50_000).newShare(), () -> {
            if (files.made > 1) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> assertSorts(sorter, randomKeys(30_000), NO_LIMIT))
                .isInstanceOf(CancellationException.class);
        assertThat(files.open()).isOne();
        sorter.close();
        assertThat(files.open()).isZero();
    }

    private Sorter sorter(long budget) {
        return new Sorter(files, new MemoryBudget(budget).newShare(), () -> {});
    }

    /** Mostly zeros, so that keys repeat, share long prefixes and are prefixes of each other. */
    private List<byte[]> randomKeys(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    byte[] key = new byte[random.nextInt(24)];
                    for (int left = random.nextInt(3); left > 0 && key.length > 0; left--) {
                        key[random.nextInt(key.length)] = (byte) random.nextInt();
                    }
                    return key;
                })
                .toList();
    }

    private void assertSorts(Sorter sorter, List<byte[]> keys, long limit) {
        sorter.keepFirst(limit);
        for (int i = 0; i < keys.size(); i++) {
            sorter.add(
                    keys.get(i), 0, keys.get(i).length, new ByteSink().putInt(i).array(), 0, 4);
        }
        sorter.sort();
        IntStream.range(0, keys.size())
                .boxed()
                .sorted((a, b) -> Arrays.compareUnsigned(keys.get(a), keys.get(b)))
                .limit(limit)
                .forEachOrdered(expected -> {
                    assertTrue(sorter.next());
                    assertEquals(4, sorter.length());
                    assertEquals(expected, ByteSink.getInt(sorter.bytes(), sorter.offset()));
                    int start = sorter.keyOffset();
                    assertArrayEquals(
                            keys.get(expected), Arrays.copyOfRange(sorter.bytes(), start, start + sorter.keyLength()));
                });
        assertThat(sorter.next()).isFalse();
        sorter.close();
        assertThat(files.open()).isZero();
    }
}
