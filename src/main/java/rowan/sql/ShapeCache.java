package rowan.sql;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers something, such as a plan, for the shapes of recent statements. Not thread-safe.
 *
 * <p>A shape's hash picks a small set of entries, kept in order of last use, as in a processor's cache.
 */
public final class ShapeCache<V> {
    private static final int SET_SIZE = 8;
    private static final int MAX_WEIGHT = 20_000;
    private static final int MAX_TOTAL_WEIGHT = 10 * MAX_WEIGHT;

    private final @Nullable Entry<V>[] entries;
    /** A script tends to repeat one shape, and trying that first saves hashing. */
    private @Nullable Entry<V> latest;

    private long totalWeight;

    private record Entry<V>(Shape shape, V value) {}

    @SuppressWarnings("unchecked")
    public ShapeCache(int capacity) {
        entries = (Entry<V>[]) new Entry<?>[Math.max(1, capacity / SET_SIZE) * SET_SIZE];
    }

    public @Nullable V get(Tokens tokens) {
        if (latest != null && latest.shape.matches(tokens)) {
            return latest.value;
        }
        int hash = Shape.hash(tokens);
        int set = setOf(hash);
        for (int i = set; i < set + SET_SIZE; i++) {
            Entry<V> entry = entries[i];
            if (entry != null && entry.shape.hash() == hash && entry.shape.matches(tokens)) {
                putFirst(set, i, entry);
                return entry.value;
            }
        }
        return null;
    }

    /** Keeps the value, in place of any that this shape has, unless the statement is huge. */
    public void put(Shape shape, V value) {
        if (shape.weight() > MAX_WEIGHT) {
            return;
        }
        if (totalWeight + shape.weight() > MAX_TOTAL_WEIGHT) {
            clear();
        }
        int set = setOf(shape.hash());
        int leaving = set + SET_SIZE - 1;
        for (int i = set; i < leaving; i++) {
            Entry<V> entry = entries[i];
            if (entry != null && entry.shape == shape) {
                leaving = i;
            }
        }
        Entry<V> evicted = entries[leaving];
        totalWeight += shape.weight() - (evicted == null ? 0 : evicted.shape.weight());
        putFirst(set, leaving, new Entry<>(shape, value));
    }

    public void clear() {
        Arrays.fill(entries, null);
        latest = null;
        totalWeight = 0;
    }

    private int setOf(int hash) {
        return ((hash * 0x9E3779B9) >>> 8) % (entries.length / SET_SIZE) * SET_SIZE;
    }

    private void putFirst(int set, int vacated, Entry<V> entry) {
        System.arraycopy(entries, set, entries, set + 1, vacated - set);
        entries[set] = entry;
        latest = entry;
    }
}
