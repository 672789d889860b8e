package rowan.btree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rowan.storage.Pager;
import rowan.storage.SimulatedDisk;
import rowan.storage.Store;
import rowan.storage.StoreOptions;

/** Drives a tree and a sorted set with the same seeded operations. {@code -Drowan.seeds=N} runs more seeds. */
class BTreeModelTest {
    private static final int ROUNDS = 9;
    private static final int STEPS = 200;

    enum Keys {
        SHORT,
        FEW,
        LONG
    }

    /** The key is in hexadecimal, which sorts as the bytes do. */
    private record Pair(String key, long pointer) {
        byte[] bytes() {
            return HexFormat.of().parseHex(key);
        }

        int length() {
            return key.length() / 2;
        }
    }

    private static final Comparator<Pair> ASCENDING =
            Comparator.comparing(Pair::key).thenComparing(Pair::pointer);

    private final SimulatedDisk disk = new SimulatedDisk();
    private NavigableSet<Pair> model = new TreeSet<>(ASCENDING);
    private Random random;
    private Keys keys;
    private int pageSize;
    private Store store;
    private Pager pager;
    private BTree tree;
    private boolean growing;

    static Stream<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (int repeat = 0; repeat < Integer.getInteger("rowan.seeds", 1); repeat++) {
            for (int pageSize : new int[] {100, 250, 4096}) {
                for (Layout layout : List.of(Layout.BYTES, Layout.ofOrder(3), Layout.ofOrder(4), new Layout(7, true))) {
                    for (Keys keys : Keys.values()) {
                        cases.add(Arguments.of(pageSize, layout, keys, cases.size()));
                    }
                }
            }
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void behavesAsASortedSetOfPairs(int size, Layout layout, Keys sort, int seed) {
        random = new Random(seed);
        keys = sort;
        pageSize = size;
        open();
        tree = new BTree(pager, BTree.create(pager), layout);
        for (int round = 0; round < ROUNDS; round++) {
            growing = round % 6 < 4;
            NavigableSet<Pair> before = new TreeSet<>(model);
            int savepoint = pager.savepoint();
            for (int step = 0; step < STEPS; step++) {
                step();
            }
            walkWhileChanging();
            check();
            switch (random.nextInt(6)) {
                case 0 -> {
                    pager.rollbackTo(savepoint);
                    model = before;
                }
                case 1 -> {
                    pager.commit();
                    store.close();
                    open();
                    tree = new BTree(pager, tree.root(), layout);
                }
                case 2 -> reload();
                case 3 -> clearAndRollBack();
                default -> pager.release(savepoint);
            }
            check();
        }
        while (!model.isEmpty()) {
            remove(existingPair());
        }
        check();
        assertThat(pager.freePageCount()).isEqualTo(pager.pageCount() - 2);
        pager.end();
        store.close();
    }

    private void open() {
        store = Store.open(
                disk,
                Path.of("tree.db"),
                StoreOptions.DEFAULT.withPageSize(pageSize).withPoolPages(64));
        pager = store.newPager();
        pager.beginWrite();
    }

    private void check() {
        Trees.assertSound(tree, model.size());
        assertEquals(model.stream().map(Pair::pointer).toList(), Trees.scan(tree, new KeyRange(), false));
    }

    private void step() {
        switch (random.nextInt(40)) {
            case 0 -> scanRange();
            case 1, 2 -> find(random.nextBoolean() ? newPair() : existingPair());
            case 3, 4 -> repoint(existingPair());
            case 5, 6 -> insertByLocating(newPair());
            case 7 -> remove(new Pair(existingPair().key, newPointer()));
            case 8 -> insert(existingPair());
            case 9 -> run();
            default -> change();
        }
    }

    private void change() {
        if (random.nextInt(10) < (growing ? 8 : 1)) {
            insert(newPair());
        } else {
            remove(existingPair());
        }
    }

    /** Neighbouring keys or pointers, one after another. */
    private void run() {
        Pair start = existingPair();
        for (int i = random.nextInt(keys == Keys.FEW ? 20 + pageSize / 16 : 20); i > 0; i--) {
            if (growing) {
                String suffix = keys == Keys.FEW ? "" : HexFormat.of().toHexDigits((byte) ~i);
                insert(new Pair(start.key + suffix, start.pointer + 300 - i));
            } else if (model.ceiling(start) != null) {
                remove(model.ceiling(start));
            }
        }
    }

    private void insert(Pair pair) {
        if (keys != Keys.FEW && random.nextInt(4) == 0) {
            boolean isNew = pairsOf(pair.key).isEmpty() && model.add(pair);
            assertEquals(isNew, tree.insertUnique(pair.bytes(), pair.length(), pair.pointer));
        } else {
            assertEquals(model.add(pair), tree.insert(pair.bytes(), pair.length(), pair.pointer));
        }
    }

    private void remove(Pair pair) {
        assertEquals(model.remove(pair), tree.remove(pair.bytes(), pair.length(), pair.pointer));
    }

    private void repoint(Pair pair) {
        Pair moved = new Pair(pair.key, newPointer());
        if (!model.contains(moved)) {
            boolean present = model.remove(pair) && model.add(moved);
            assertEquals(present, tree.repoint(pair.bytes(), pair.length(), pair.pointer, moved.pointer));
        }
    }

    private void find(Pair pair) {
        // The bytes past the key's length must not matter.
        byte[] padded = Arrays.copyOf(pair.bytes(), pair.length() + 9);
        Arrays.fill(padded, pair.length(), padded.length, (byte) random.nextInt());
        assertEquals(least(pair.key), tree.find(padded, pair.length()));
        Cursor cursor = tree.cursor();
        cursor.openAt(padded, pair.length());
        assertEquals(pairsOf(pair.key).stream().map(Pair::pointer).toList(), Trees.drain(cursor));
    }

    private void insertByLocating(Pair pair) {
        long found = tree.locate(pair.bytes(), pair.length());
        assertEquals(least(pair.key), found);
        if (found == RecordPointer.NONE) {
            Pair before = model.lower(pair);
            assertEquals(before == null ? RecordPointer.NONE : least(before.key), tree.pointerBefore());
            repoint(existingPair());
            if (random.nextInt(4) == 0) {
                remove(existingPair());
            }
            tree.insertLocated(pair.bytes(), pair.length(), pair.pointer);
            model.add(pair);
        }
    }

    private void scanRange() {
        Pair low = prefixOf(existingPair());
        Pair high = prefixOf(random.nextBoolean() ? newPair() : existingPair());
        boolean withLow = random.nextBoolean();
        boolean withHigh = random.nextBoolean();
        boolean descending = random.nextBoolean();
        List<Long> expected = model.stream()
                .filter(pair -> pair.key.startsWith(low.key) ? withLow : pair.key.compareTo(low.key) > 0)
                .filter(pair -> pair.key.startsWith(high.key) ? withHigh : pair.key.compareTo(high.key) < 0)
                .sorted(descending ? Comparator.comparing(Pair::key).reversed() : ASCENDING)
                .map(Pair::pointer)
                .toList();
        KeyRange range = new KeyRange().from(low.bytes(), low.length(), withLow);
        assertEquals(expected, Trees.scan(tree, range.to(high.bytes(), high.length(), withHigh), descending));
    }

    /** At each step the cursor must give the pair that now follows its last one, whatever has happened meanwhile. */
    private void walkWhileChanging() {
        boolean descending = random.nextBoolean();
        Cursor cursor = tree.cursor();
        cursor.open(new KeyRange(), descending);
        Pair expected =
                model.isEmpty() ? null : descending ? pairsOf(model.last().key).first() : model.first();
        for (int steps = 0; expected != null && steps < 300; steps++) {
            assertThat(cursor.next()).isTrue();
            Pair at = new Pair(HexFormat.of().formatHex(Trees.currentKey(cursor)), cursor.pointer());
            assertEquals(expected, at);
            int choice = random.nextInt(8);
            Pair moved = new Pair(at.key, newPointer());
            if (choice == 0) {
                change();
            } else if (choice == 1 && pairsOf(at.key).size() == 1) {
                cursor.repoint(moved.pointer);
                model.remove(at);
                model.add(moved);
                at = moved;
            } else if (choice == 2) {
                remove(at);
            } else if (choice < (growing ? 4 : 7)) {
                cursor.delete();
                model.remove(at);
            }
            expected = following(at, descending);
        }
        assertEquals(expected != null, cursor.next());
        cursor.close();
    }

    private Pair following(Pair pair, boolean descending) {
        Pair higher = model.higher(pair);
        if (!descending || (higher != null && higher.key.equals(pair.key))) {
            return higher;
        }
        Pair lower = model.lower(new Pair(pair.key, -1));
        return lower == null ? null : pairsOf(lower.key).first();
    }

    private void reload() {
        tree.clear();
        Trees.assertSound(tree, 0);
        Loader loader = tree.loader();
        for (Pair pair : model) {
            assertEquals(least(pair.key) == pair.pointer, loader.add(pair.bytes(), 0, pair.length(), pair.pointer));
        }
        loader.finish();
    }

    private void clearAndRollBack() {
        pager.commit();
        pager.beginWrite();
        tree.drop();
        assertThat(pager.freePageCount()).isEqualTo(pager.pageCount() - 1);
        pager.rollback();
        pager.beginWrite();
    }

    private NavigableSet<Pair> pairsOf(String key) {
        return model.subSet(new Pair(key, 0), true, new Pair(key, Long.MAX_VALUE), true);
    }

    private long least(String key) {
        return pairsOf(key).isEmpty() ? RecordPointer.NONE : pairsOf(key).first().pointer;
    }

    private Pair prefixOf(Pair pair) {
        return random.nextBoolean() ? pair : new Pair(pair.key.substring(0, 2 * random.nextInt(pair.length() + 1)), 0);
    }

    private Pair existingPair() {
        Pair probe = newPair();
        Pair near = model.ceiling(probe);
        return near != null ? near : model.isEmpty() ? probe : model.last();
    }

    private Pair newPair() {
        String key = switch (keys) {
            case SHORT -> symbols(random.nextInt(12));
            case FEW -> "0" + random.nextInt(1 + random.nextInt(6));
            case LONG ->
                symbols(random.nextInt(3))
                        + "61".repeat(random.nextInt(8) * (random.nextInt(20) == 0 ? pageSize / 3 : pageSize / 20))
                        + symbols(random.nextInt(4));
        };
        return new Pair(key, newPointer());
    }

    /** Zeros and 0xFF are the bytes that padding and the ends of prefixes can get wrong. */
    private String symbols(int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(List.of("00", "01", "80", "ff").get(random.nextInt(4)));
        }
        return text.toString();
    }

    private long newPointer() {
        return random.nextInt(30) == 0
                ? RecordPointer.of(random.nextInt(Integer.MAX_VALUE), random.nextInt(1 << 30))
                : RecordPointer.of(random.nextInt(200), random.nextInt(25));
    }
}
