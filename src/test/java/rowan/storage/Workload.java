package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;

/** Random transactions with savepoints, snapshots, vacuums and reopenings, checked against a model as they run. */
final class Workload implements AutoCloseable {
    static final Path FILE = Path.of("test.db");
    static final Path LOG = Path.of("test.db-wal");

    private final FileSystem files;
    private final StoreOptions options;
    private final Random random;
    private final List<Reader> readers = new ArrayList<>();
    private Store store;
    private Pager pager;
    private Model acknowledged = Model.empty();
    private Model attempted = acknowledged;
    private Model current;

    private record Reader(Pager pager, Model expected) {}

    Workload(FileSystem files, StoreOptions options, long seed) {
        this.files = files;
        this.options = options;
        this.random = new Random(seed);
    }

    /** A pool at its floor, and a log short enough to be checkpointed often. */
    static StoreOptions tight(int pageSize) {
        return StoreOptions.DEFAULT.withPageSize(pageSize).withPoolPages(1).withCheckpointBytes(48L * pageSize);
    }

    Model acknowledged() {
        return acknowledged;
    }

    /** The outcome of the latest commit that was begun, whether or not it returned. */
    Model attempted() {
        return attempted;
    }

    void run(int steps) {
        for (int i = 0; i < steps; i++) {
            step();
        }
    }

    void step() {
        if (store == null) {
            store = Store.open(files, FILE, options);
            pager = store.newPager();
            Model found = Model.of(store);
            assertThat(found).isIn(acknowledged, attempted);
            acknowledged = found;
            attempted = found;
        }
        try {
            switch (random.nextInt(20)) {
                case 0 -> close();
                case 1 -> vacuum();
                case 2, 3 -> openReader();
                case 4, 5 -> checkReader();
                case 6 -> store.emptyPool();
                default -> transaction();
            }
        } finally {
            pager.end();
        }
    }

    private void openReader() {
        Pager reader = store.newPager();
        reader.beginRead();
        readers.add(new Reader(reader, acknowledged));
    }

    private void checkReader() {
        if (!readers.isEmpty()) {
            Reader reader = readers.get(random.nextInt(readers.size()));
            assertThat(Model.seenBy(reader.pager)).isEqualTo(reader.expected);
            if (random.nextBoolean()) {
                reader.pager.end();
                readers.remove(reader);
            }
        }
    }

    private void transaction() {
        pager.beginWrite();
        current = acknowledged.copy();
        List<Model> savepoints = new ArrayList<>();
        for (int left = random.nextInt(4) == 0 ? random.nextInt(200) : random.nextInt(8); left >= 0; left--) {
            int choice = random.nextInt(32);
            if (choice < 3) {
                assertThat(pager.savepoint()).isEqualTo(savepoints.size());
                savepoints.add(current.copy());
            } else if (choice < 5 && !savepoints.isEmpty()) {
                int level = savepoints.size() - 1 - random.nextInt(Math.min(3, savepoints.size()));
                pager.release(level);
                savepoints.subList(level, savepoints.size()).clear();
            } else if (choice == 5 && !savepoints.isEmpty()) {
                int level = random.nextInt(savepoints.size());
                pager.rollbackTo(level);
                savepoints.subList(level + 1, savepoints.size()).clear();
                current = savepoints.get(level).copy();
            } else {
                change();
            }
        }
        assertThat(pager.pinnedCount()).isZero();
        if (random.nextInt(8) == 0) {
            assertThat(Model.seenBy(pager)).isEqualTo(current);
        }
        if (random.nextInt(6) > 0) {
            commit();
        }
    }

    private void change() {
        long value = random.nextLong();
        int choice = random.nextInt(20);
        Integer number = current.pages().ceilingKey(random.nextInt(pager.pageCount()));
        if (number == null || (choice < 6 && current.pages().size() < 60)) {
            assertThat(current.pages().put(Model.append(pager, value), value)).isNull();
        } else if (choice < 9) {
            pager.free(number);
            current.pages().remove(number);
        } else if (choice == 9) {
            pager.setMeta(0, value);
            current = current.withMeta(value);
        } else if (choice < 13) {
            assertThat(Model.read(pager, number)).isEqualTo(current.pages().get(number));
        } else {
            Model.write(pager, number, value);
            current.pages().put(number, value);
        }
    }

    private void vacuum() {
        pager.beginWrite();
        current = new Model(new TreeMap<>(), acknowledged.meta());
        try (Store scratch = store.temporaryStore()) {
            Pager copy = scratch.newPager();
            copy.beginWrite();
            copy.setMeta(0, current.meta());
            for (long value : acknowledged.pages().values()) {
                if (random.nextInt(4) > 0) {
                    current.pages().put(Model.append(copy, value), value);
                }
            }
            pager.replaceWith(copy);
            copy.end();
        }
        commit();
    }

    private void commit() {
        attempted = current;
        pager.commit();
        acknowledged = current;
    }

    /** The next step opens the database again. */
    @Override
    public void close() {
        readers.forEach(reader -> reader.pager.end());
        readers.clear();
        Store open = store;
        store = null;
        if (open != null) {
            open.close();
        }
    }
}
