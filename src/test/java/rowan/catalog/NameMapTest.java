package rowan.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class NameMapTest {
    @Test
    void agreesWithASortedMapAndLeavesEarlierVersionsAlone() {
        Random random = new Random(1);
        TreeMap<String, Integer> model = new TreeMap<>();
        NameMap<Integer> map = new NameMap<>();
        for (int step = 0; step < 3000; step++) {
            String name = "t" + random.nextInt(200);
            Integer value = random.nextInt(3) == 0 ? null : step;
            NameMap<Integer> earlier = map;
            List<Integer> earlierValues = List.copyOf(model.values());
            map = map.with(name.toUpperCase(Locale.ROOT), value);
            model.compute(name, (key, old) -> value);

            assertThat(map.get(name)).isEqualTo(value);
            assertThat(map.values()).isEqualTo(List.copyOf(model.values()));
            assertThat(earlier.values()).isEqualTo(earlierValues);
        }
    }

    @Test
    void namesAddedInOrderDoNotMakeItTooDeepToWalk() {
        NameMap<Integer> map = new NameMap<>();
        for (int i = 100_000; i < 150_000; i++) {
            map = map.with("table" + i, i);
        }
        assertThat(map.values()).hasSize(50_000).isSorted();
    }
}
