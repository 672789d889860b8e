package rowan.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowan.btree.Layout;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.storage.SimulatedDisk;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

class IndexFileTest {
    private static final RecordId ID = new RecordId(1, 1);

    @TempDir
    Path directory;

    private static IndexFile<Integer> holding(int... keys) {
        IndexFile<Integer> index = IndexFile.inMemory(KeyType.INT, 4096, 3);
        for (int key : keys) {
            index.insert(key, ID);
        }
        return index;
    }

    private static <K> List<K> keys(IndexScan<K> scan) {
        List<K> keys = new ArrayList<>();
        while (scan.next()) {
            keys.add(scan.key());
        }
        return keys;
    }

    private static void assertFails(SqlState state, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        RowanException.class, e -> assertThat(e.state()).isEqualTo(state));
    }

    @Test
    void aScanYieldsTheKeysBetweenItsBounds() {
        try (IndexFile<Integer> index = holding(1, 2, 4, 5, 6, 7, 8)) {
            assertThat(keys(index.scan(2, 5))).containsExactly(2, 4, 5);
            assertThat(keys(index.scan(2, false, 5, true))).containsExactly(4, 5);
            assertThat(keys(index.scan(2, true, 5, false))).containsExactly(2, 4);
            assertThat(keys(index.scan(null, false, 4, false))).containsExactly(1, 2);
            assertThat(keys(index.scan(7, null))).containsExactly(7, 8);
            assertThat(keys(index.scan(5, 2))).isEmpty();
        }
    }

    @Test
    void aScansBoundsNeedNotBeKeys() {
        try (IndexFile<Integer> index = holding(4, 5, 7, 9, 13)) {
            assertThat(keys(index.scan(6, 10))).containsExactly(7, 9);
            assertThat(keys(index.scan(10, 12))).isEmpty();
        }
    }

    @Test
    void deleteCurrentWorksOnceAtEachEntry() {
        try (IndexFile<Integer> index = holding(1, 2, 4, 5, 6, 7, 8)) {
            IndexScan<Integer> scan = index.scan(2, 5);
            assertFails(SqlState.INVALID_CURSOR_STATE, scan::deleteCurrent);
            for (int key : List.of(2, 4)) {
                assertThat(scan.next()).isTrue();
                scan.deleteCurrent();
                assertThat(scan.key()).isEqualTo(key);
            }
            assertFails(SqlState.INVALID_CURSOR_STATE, scan::deleteCurrent);
            assertThat(keys(index.scan(null, null))).containsExactly(1, 5, 6, 7, 8);

            assertThat(scan.next()).isTrue();
            scan.deleteCurrent();
            assertFails(SqlState.INVALID_CURSOR_STATE, scan::deleteCurrent);
            assertThat(scan.next()).isFalse();
            assertFails(SqlState.INVALID_CURSOR_STATE, scan::key);
            assertThat(keys(index.scan(null, null))).containsExactly(1, 6, 7, 8);
        }
    }

    @Test
    void aRefusedChangeLeavesTheIndexAndItsScansWorking() {
        try (IndexFile<Integer> index = holding(1, 2, 3)) {
            IndexScan<Integer> scan = index.scan(null, null);
            assertThat(scan.next()).isTrue();
            assertFails(SqlState.NO_DATA, () -> index.delete(9, ID));
            assertFails(SqlState.NO_DATA, () -> index.delete(2, new RecordId(1, 2)));
            assertFails(SqlState.UNIQUE_VIOLATION, () -> index.insert(2, ID));
            assertFails(SqlState.NOT_NULL_VIOLATION, () -> index.insert(null, ID));
            assertFails(SqlState.NOT_NULL_VIOLATION, () -> index.delete(2, null));
            assertFails(SqlState.INVALID_ARGUMENT, () -> index.insert(4, new RecordId(-1, 0)));
            assertThat(keys(scan)).containsExactly(2, 3);
        }
    }

    @Test
    void aScanSeesEachOfManyDuplicatesWhileTheyAreDeletedThroughTheIndex() {
        Path file = directory.resolve("duplicates.idx");
        Random random = new Random(1);
        TreeSet<Long> expected = new TreeSet<>();
        try (IndexFile<Integer> index = IndexFile.create(file, KeyType.INT, 128, 0)) {
            for (int page = 0; page < 6_000; page++) {
                int key = random.nextBoolean() ? 250 : random.nextInt(500);
                index.insert(key, new RecordId(page, 0));
                expected.add((long) key << 32 | page);
            }
            IndexScan<Integer> scan = index.scan(null, null);
            List<Long> seen = new ArrayList<>();
            int mostPins = 0;
            while (scan.next()) {
                seen.add((long) scan.key() << 32 | scan.recordId().page());
                mostPins = Math.max(mostPins, index.pinnedPages());
                index.delete(scan.key(), scan.recordId());
            }
            assertThat(seen).isEqualTo(List.copyOf(expected));
            assertThat(mostPins).isBetween(1, 2);
            assertThat(index.pinnedPages()).isZero();
            assertThat(index.statistics().height()).isOne();
        }
        try (Database database = Database.open(file)) {
            List<String> faults = database.connect().read(now -> Checker.check(now.pager()));
            assertThat(faults).isEmpty();
        }
    }

    @Test
    void realAndTextKeysComeBackInOrder() {
        try (IndexFile<Double> reals = IndexFile.inMemory(KeyType.REAL, 100, 0);
                IndexFile<String> words = IndexFile.inMemory(KeyType.varchar(2000), 100, 0)) {
            List.of(2.5, -1e300, 0.1, Double.NaN).forEach(key -> reals.insert(key, ID));
            assertThat(keys(reals.scan(null, null))).containsExactly(-1e300, 0.1, 2.5, Double.NaN);

            String longest = "🌳".repeat(2000);
            List.of("ab", longest, "", "a", "B").forEach(key -> words.insert(key, ID));
            assertFails(SqlState.STRING_TOO_LONG, () -> words.insert(longest + "x", ID));
            assertFails(SqlState.INVALID_CHARACTER, () -> words.insert("\uD83C", ID));
            assertThat(keys(words.scan("a", false, null, true))).containsExactly("ab", longest);
            assertThat(keys(words.scan(null, "a"))).containsExactly("", "B", "a");
        }
    }

    @Test
    void theJsonIsInPreOrderWithEachKeysRecordIds() {
        try (IndexFile<String> index = IndexFile.inMemory(KeyType.varchar(1), 4096, 4)) {
            List.of("A", "B", "C", "\"").forEach(key -> index.insert(key, ID));
            index.insert("A", new RecordId(1, 2));
            StringBuilder json = new StringBuilder();
            index.printJson(json::append);
            assertThat(json.toString()).isEqualToIgnoringWhitespace("""
                    {"keys":["B"], "children":[
                        {"keys":["\\":[(1,1)]", "A:[(1,1),(1,2)]"]},
                        {"keys":["B:[(1,1)]", "C:[(1,1)]"]}]}""");
        }
    }

    @Test
    void aDeepTreePrintsEachNodeBeforeItsChildren() {
        try (IndexFile<String> index = IndexFile.inMemory(KeyType.varchar(1), 4096, 4)) {
            "ABDEFJKLNOQRSUVYZ".chars().forEach(key -> index.insert(Character.toString(key), ID));
            StringBuilder json = new StringBuilder();
            index.printJson(json::append);
            assertThat(json.toString().replace(":[(1,1)]", "")).isEqualToIgnoringWhitespace("""
                    {"keys":["K","S"], "children":[
                        {"keys":["D","F"], "children":[{"keys":["A","B"]}, {"keys":["D","E"]}, {"keys":["F","J"]}]},
                        {"keys":["N","Q"], "children":[{"keys":["K","L"]}, {"keys":["N","O"]}, {"keys":["Q","R"]}]},
                        {"keys":["V"], "children":[{"keys":["S","U"]}, {"keys":["V","Y","Z"]}]}]}""");
        }
    }

    @Test
    void anIndexNeedsNoOtherJar() throws Exception {
        URL[] ours = {IndexFile.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader alone = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
            Class<?> file = alone.loadClass(IndexFile.class.getName());
            Class<?> keyType = alone.loadClass(KeyType.class.getName());
            Class<?> recordId = alone.loadClass(RecordId.class.getName());
            Object text = keyType.getMethod("varchar", int.class).invoke(null, 9);
            Object id = recordId.getConstructor(int.class, int.class).newInstance(1, 2);
            StringBuilder json = new StringBuilder();
            Consumer<String> lines = json::append;
            try (AutoCloseable index = (AutoCloseable)
                    file.getMethod("create", Path.class, keyType).invoke(null, directory.resolve("a.idx"), text)) {
                file.getMethod("insert", Object.class, recordId).invoke(index, "a\\\n\1", id);
                file.getMethod("printJson", Consumer.class).invoke(index, lines);
            }
            assertThat(json).hasToString("{\"keys\":[\"a\\\\\\n\\u0001:[(1,2)]\"]}");
        }
    }

    @Test
    void pagesAreCountedAsTheyAreReadWrittenAndAppended() {
        try (IndexFile<Integer> index = holding()) {
            assertThat(index.pageCounts()).isEqualTo(new IndexFile.PageCounts(0, 0, 0));
            index.insert(1, ID);
            assertThat(index.pageCounts()).isEqualTo(new IndexFile.PageCounts(1, 1, 0));
            assertThat(keys(index.scan(1, 1))).containsExactly(1);
            assertThat(index.pageCounts()).isEqualTo(new IndexFile.PageCounts(2, 1, 0));
            index.insert(2, ID);
            index.insert(3, ID);
            assertThat(index.pageCounts().appends()).isEqualTo(2);
        }
    }

    @Test
    void aFileIsCreatedReopenedAndDestroyed() {
        Path file = directory.resolve("age.idx");
        assertFails(SqlState.UNDEFINED_FILE, () -> IndexFile.open(file, KeyType.INT));
        IndexFile<Integer> created = IndexFile.create(file, KeyType.INT, 512, 5);
        created.insert(21, ID);
        assertFails(SqlState.IN_USE, () -> IndexFile.open(file, KeyType.INT));
        assertFails(SqlState.IN_USE, () -> IndexFile.destroy(file));
        created.close();
        created.close();
        assertFails(SqlState.CONNECTION_CLOSED, () -> created.insert(22, ID));
        assertFails(SqlState.DUPLICATE_FILE, () -> IndexFile.create(file, KeyType.INT));
        assertFails(SqlState.TYPE_MISMATCH, () -> IndexFile.open(file, KeyType.REAL));
        try (IndexFile<Integer> opened = IndexFile.open(file, KeyType.INT)) {
            assertThat(keys(opened.scan(null, null))).containsExactly(21);
            assertThat(opened.statistics().order()).isEqualTo(5);
        }
        IndexFile.destroy(file);
        assertThat(directory).isEmptyDirectory();
        assertFails(SqlState.UNDEFINED_FILE, () -> IndexFile.destroy(file));
    }

    @Test
    void destroyLeavesOtherFilesAlone() throws IOException {
        Path plain = directory.resolve("shop.db");
        Path mixed = directory.resolve("mixed.idx");
        IndexFile.create(mixed, KeyType.INT).close();
        for (Path file : List.of(plain, mixed)) {
            try (Database database = Database.open(file)) {
                database.connect().execute("create table t (a integer)");
            }
        }
        Path notes = Files.writeString(directory.resolve("notes.txt"), "not an index");
        Path empty = Files.createFile(directory.resolve("empty"));
        for (Path file : List.of(plain, mixed, notes, empty)) {
            byte[] before = Files.readAllBytes(file);
            assertThatThrownBy(() -> IndexFile.destroy(file)).isInstanceOf(RowanException.class);
            assertThat(file).hasBinaryContent(before);
        }
    }

    @Test
    void aFullDiskClosesTheIndexAndLeavesWhatWasSynced() {
        SimulatedDisk disk = new SimulatedDisk();
        Path name = Path.of("full.idx");
        Store store =
                Store.open(disk, name, StoreOptions.DEFAULT.withPageSize(128).withPoolPages(16));
        IndexFile<Integer> index = IndexFile.create(store, KeyType.INT, Layout.BYTES);
        index.insert(-1, ID);
        IndexScan<Integer> scan = index.scan(null, null);
        index.sync();
        assertFails(SqlState.INVALID_CURSOR_STATE, scan::next);

        disk.setCapacity(disk.usedBytes() + 4096);
        assertFails(SqlState.DISK_FULL, () -> {
            for (int key = 0; key < 1_000_000; key++) {
                index.insert(key, ID);
            }
        });
        assertFails(SqlState.CONNECTION_CLOSED, index::sync);
        index.close();

        disk.setCapacity(Long.MAX_VALUE);
        try (IndexFile<Integer> reopened =
                IndexFile.open(Store.open(disk, name, StoreOptions.DEFAULT), name, KeyType.INT)) {
            assertThat(keys(reopened.scan(null, null))).containsExactly(-1);
        }
    }
}
