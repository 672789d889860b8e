package rowan.lab;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rowan.btree.Cursor;
import rowan.btree.Layout;
import rowan.btree.TreeStatistics;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.catalog.StandaloneTree;
import rowan.catalog.TreeDef;
import rowan.inspect.NamedTree;
import rowan.inspect.TreeText;
import rowan.storage.Counters;
import rowan.storage.FileSystem;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A B+ tree in a file of its own, used with no SQL. An entry is a key and a record id; a key may have any number.
 *
 * <pre>{@code
 * try (IndexFile<Integer> ages = IndexFile.create(Path.of("age.idx"), KeyType.INT)) {
 *     ages.insert(21, new RecordId(1, 0));
 *     try (IndexScan<Integer> adults = ages.scan(18, true, null, true)) {
 *         while (adults.next()) {
 *             System.out.println(adults.key() + " " + adults.recordId());
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>The file is a Rowan database that holds one tree, named {@code entries}. Changes are durable after {@link #sync}
 * or {@link #close}; a crash loses those since, and no others. Every failure is a {@link RowanException}. An index and
 * its scans are for one thread at a time.
 *
 * @param <K> the class of the keys
 */
public final class IndexFile<K> implements AutoCloseable {
    private static final String TREE_NAME = "entries";

    /** The failures that are found before a page is changed. */
    private static final Set<SqlState> REFUSALS = EnumSet.of(
            SqlState.UNIQUE_VIOLATION, SqlState.NO_DATA, SqlState.STRING_TOO_LONG, SqlState.INVALID_CURSOR_STATE);

    /** The pages asked of the buffer pool since the index was opened: to read, to change, and new ones. */
    public record PageCounts(long reads, long writes, long appends) {}

    private final Store store;
    /** In a write transaction for exactly as long as the index is open. */
    private final Pager pager;

    private final KeyType<K> keyType;
    private final TreeDef definition;
    private final StandaloneTree tree;

    private IndexFile(Pager pager, KeyType<K> keyType, TreeDef definition) {
        this.store = pager.store();
        this.pager = pager;
        this.keyType = keyType;
        this.definition = definition;
        tree = new StandaloneTree(pager, definition);
        pager.counters().clear();
    }

    /** Creates and opens an index with pages of 4,096 bytes. It fails if the file exists. */
    public static <K> IndexFile<K> create(Path file, KeyType<K> keyType) {
        return create(file, keyType, StoreOptions.DEFAULT.pageSize(), 0);
    }

    /**
     * Creates and opens an index. It fails if the file exists.
     *
     * @param pageSize from 100 to 65,536 bytes
     * @param order the most children of a node, from 3; or 0 to fill nodes by bytes alone
     */
    public static <K> IndexFile<K> create(Path file, KeyType<K> keyType, int pageSize, int order) {
        Layout layout = new Layout(order, false);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new RowanException(SqlState.DUPLICATE_FILE, file + " already exists");
        }
        return create(Store.open(file, StoreOptions.DEFAULT.withPageSize(pageSize)), keyType, layout);
    }

    /** As {@link #create(Path, KeyType, int, int)}, for an index that is gone once it is closed. */
    public static <K> IndexFile<K> inMemory(KeyType<K> keyType, int pageSize, int order) {
        Layout layout = new Layout(order, false);
        return create(Store.inMemory(StoreOptions.DEFAULT.withPageSize(pageSize)), keyType, layout);
    }

    static <K> IndexFile<K> create(Store store, KeyType<K> keyType, Layout layout) {
        return begin(store, pager -> {
            TreeDef definition = StandaloneTree.create(pager, TREE_NAME, keyType.sqlType(), layout);
            pager.commit();
            pager.beginWrite();
            return new IndexFile<>(pager, keyType, definition);
        });
    }

    /** Opens an index. It fails if the file is missing, is open already, or has keys of another type. */
    public static <K> IndexFile<K> open(Path file, KeyType<K> keyType) {
        return open(existing(file), file, keyType);
    }

    static <K> IndexFile<K> open(Store store, Path file, KeyType<K> keyType) {
        return begin(store, pager -> {
            TreeDef definition = definition(pager, file);
            if (!definition.keyType().equals(keyType.sqlType())) {
                throw new RowanException(
                        SqlState.TYPE_MISMATCH,
                        file + " has keys of type " + definition.keyType() + ", not " + keyType);
            }
            return new IndexFile<>(pager, keyType, definition);
        });
    }

    /** Deletes an index that is not open. It refuses any other kind of file, and one that has been given tables. */
    public static void destroy(Path file) {
        try (Store store = existing(file)) {
            begin(store, pager -> {
                definition(pager, file);
                if (!new CatalogStore().catalog(pager).tables().isEmpty()) {
                    throw new RowanException(SqlState.DEPENDENT_OBJECTS, file + " holds tables as well as an index");
                }
                pager.end();
                return pager;
            });
        }
        FileSystem.real().delete(file);
    }

    private static Store existing(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new RowanException(SqlState.UNDEFINED_FILE, "there is no index file " + file);
        }
        if (Store.isOpen(file)) {
            throw new RowanException(SqlState.IN_USE, file + " is open already");
        }
        // Opening an empty file would make a database of it.
        if (file.toFile().length() == 0) {
            throw notAnIndex(file);
        }
        return Store.open(file, StoreOptions.DEFAULT);
    }

    /** Does the work in a new write transaction, and closes the store if that fails. */
    private static <T> T begin(Store store, Function<Pager, T> work) {
        Pager pager = store.newPager();
        try {
            pager.beginWrite();
            return work.apply(pager);
        } catch (RuntimeException | Error e) {
            pager.end();
            store.close();
            throw e;
        }
    }

    private static TreeDef definition(Pager pager, Path file) {
        Catalog catalog = new CatalogStore().catalog(pager);
        TreeDef definition = catalog.tree(TREE_NAME);
        if (definition == null) {
            throw notAnIndex(file);
        }
        return definition;
    }

    private static RowanException notAnIndex(Path file) {
        return new RowanException(SqlState.WRONG_OBJECT_TYPE, file + " is not an index file");
    }

    /** Adds an entry. It fails if the key has this very record id already. */
    public void insert(K key, RecordId recordId) {
        Cell cell = keyType.toCell(key);
        long pointer = pointer(recordId);
        change(() -> tree.insert(cell, pointer));
    }

    /** Deletes an entry, redistributing or merging nodes that fall under half full. It fails if there is none. */
    public void delete(K key, RecordId recordId) {
        Cell cell = keyType.toCell(key);
        long pointer = pointer(recordId);
        change(() -> tree.remove(cell, pointer));
    }

    private static long pointer(RecordId recordId) {
        if (recordId == null) {
            throw new RowanException(SqlState.NOT_NULL_VIOLATION, "a record id cannot be null");
        }
        return recordId.pointer();
    }

    /** Half of a split must never be committed, so a failure part of the way through gives the transaction up. */
    void change(Runnable change) {
        requireOpen();
        try {
            change.run();
        } catch (RuntimeException | Error e) {
            if (!(e instanceof RowanException refusal && REFUSALS.contains(refusal.state()))) {
                release();
            }
            throw e;
        }
    }

    /** Scans the keys between two bounds, where null is an open end. */
    public IndexScan<K> scan(@Nullable K low, boolean lowInclusive, @Nullable K high, boolean highInclusive) {
        requireOpen();
        Cell from = low == null ? null : keyType.toCell(low);
        Cell to = high == null ? null : keyType.toCell(high);
        return new IndexScan<>(this, tree.scan(from, lowInclusive, to, highInclusive));
    }

    /** Scans from one key to another, both included, where null is an open end. */
    public IndexScan<K> scan(@Nullable K low, @Nullable K high) {
        return scan(low, true, high, true);
    }

    K key(Cursor cursor) {
        return keyType.fromCell(tree.key(cursor));
    }

    /** Prints the tree in pre-order as JSON: nodes have "keys" and "children", and a leaf's keys list their ids. */
    public void printJson(Consumer<String> lines) {
        TreeText.json(pager, named(), lines);
    }

    /** Prints the keys of every node, level by level. */
    void printLevels(Consumer<String> lines) {
        TreeText.levels(pager, named(), Integer.MAX_VALUE, true, lines);
    }

    /** Walks the tree for its height, its entries, and the number and fill of its nodes. */
    TreeStatistics statistics() {
        return TreeStatistics.of(named().open(pager));
    }

    private NamedTree named() {
        requireOpen();
        return NamedTree.of(definition);
    }

    public PageCounts pageCounts() {
        Counters counters = pager.counters();
        return new PageCounts(counters.reads(), counters.writes(), counters.appends());
    }

    /** The pins that open scans hold. Nothing else keeps one between calls. */
    int pinnedPages() {
        return pager.pinnedCount();
    }

    /** Makes all changes durable. A scan that is open fails at its next step. */
    public void sync() {
        change(() -> {
            pager.commit();
            pager.beginWrite();
        });
    }

    /** Makes all changes durable, and closes the file. Closing twice does nothing. */
    @Override
    public void close() {
        try {
            if (pager.isActive()) {
                pager.commit();
            }
        } finally {
            release();
        }
    }

    private void release() {
        pager.end();
        store.close();
    }

    void requireOpen() {
        if (!pager.isActive()) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the index is closed");
        }
    }
}
