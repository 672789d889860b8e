package rowan.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/**
 * An immutable map from names, in any case. A changed copy shares all but one path of its tree with the original, so a
 * catalog of thousands of tables is as cheap to change as a small one.
 *
 * <p>It is a treap: a search tree by name, and a heap by a hash of the name, which keeps it shallow.
 */
final class NameMap<V> {
    private record Node<V>(
            String key,
            V value,
            @Nullable Node<V> left,
            @Nullable Node<V> right) {
        Node<V> over(@Nullable Node<V> newLeft, @Nullable Node<V> newRight) {
            return new Node<>(key, value, newLeft, newRight);
        }

        long priority() {
            long hash = 0;
            for (int i = 0; i < key.length(); i++) {
                hash = (hash ^ key.charAt(i)) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 29;
            }
            return hash;
        }
    }

    private final @Nullable Node<V> root;

    NameMap() {
        this(null);
    }

    private NameMap(@Nullable Node<V> root) {
        this.root = root;
    }

    @Nullable
    V get(String name) {
        String key = Names.fold(name);
        Node<V> node = root;
        while (node != null) {
            int order = key.compareTo(node.key);
            if (order == 0) {
                return node.value;
            }
            node = order < 0 ? node.left : node.right;
        }
        return null;
    }

    /** This map with the name bound to the value; with null, to nothing. */
    NameMap<V> with(String name, @Nullable V value) {
        String key = Names.fold(name);
        Node<V> single = value == null ? null : new Node<>(key, value, null, null);
        return new NameMap<>(join(join(below(root, key), single), above(root, key)));
    }

    /** The values in the order of their names. */
    List<V> values() {
        List<V> values = new ArrayList<>();
        collect(root, values);
        return values;
    }

    private static <V> @Nullable Node<V> below(@Nullable Node<V> node, String key) {
        if (node == null) {
            return null;
        }
        return node.key.compareTo(key) < 0 ? node.over(node.left, below(node.right, key)) : below(node.left, key);
    }

    private static <V> @Nullable Node<V> above(@Nullable Node<V> node, String key) {
        if (node == null) {
            return null;
        }
        return node.key.compareTo(key) > 0 ? node.over(above(node.left, key), node.right) : above(node.right, key);
    }

    /** Every key of the low tree is below every key of the high one. */
    private static <V> @Nullable Node<V> join(@Nullable Node<V> low, @Nullable Node<V> high) {
        if (low == null || high == null) {
            return low == null ? high : low;
        }
        return low.priority() > high.priority()
                ? low.over(low.left, join(low.right, high))
                : high.over(join(low, high.left), high.right);
    }

    private static <V> void collect(@Nullable Node<V> node, List<V> into) {
        if (node != null) {
            collect(node.left, into);
            into.add(node.value);
            collect(node.right, into);
        }
    }
}
