package rowan.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * An open database of pages, for use from any thread. All the stores that a process opens on one file, by whatever
 * path, share one pool, log and lock.
 */
public final class Store implements AutoCloseable {
    static final long DEFAULT_BUSY_TIMEOUT_MILLIS = 5000;

    /** An in-memory database is on the heap already, so its pool is kept to this fraction of it. */
    private static final int IN_MEMORY_POOL_DIVISOR = 8;

    private static final long SCRATCH_POOL_BYTES = 2L << 20;

    private final FileSystem host;
    private final SharedStore shared;
    /** The file whose data this store holds, if any. A copy gets its permissions. */
    private final @Nullable Path origin;

    private final boolean readOnly;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Store(FileSystem host, SharedStore shared, @Nullable Path origin, Mode mode) {
        this.origin = origin;
        this.host = host;
        this.shared = shared;
        this.readOnly = mode != Mode.READ_WRITE;
    }

    /** Opens a database, recovering it after a crash. Unless read-only, it creates one that is missing. */
    public static Store open(Path file, StoreOptions options) {
        return open(FileSystem.real(), file, options);
    }

    public static Store open(FileSystem files, Path file, StoreOptions options) {
        return new Store(files, SharedStore.acquire(files, file, options), file, options.mode());
    }

    public static Store inMemory(StoreOptions options) {
        long poolBytes = Math.min(options.poolBytes(), Runtime.getRuntime().maxMemory() / IN_MEMORY_POOL_DIVISOR);
        return anonymous(
                FileSystem.real(), true, null, options.poolPages() > 0 ? options : options.withPoolBytes(poolBytes));
    }

    private static Store anonymous(FileSystem host, boolean inMemory, @Nullable Path origin, StoreOptions options) {
        Path name = Path.of(inMemory ? "memory" : "scratch");
        FileSystem files = new AnonymousFileSystem(host, inMemory);
        return new Store(
                host, SharedStore.acquire(files, name, options.withMode(Mode.READ_WRITE)), origin, options.mode());
    }

    /** Whether the file is a database that this process has open, or its log. Another descriptor would drop the lock. */
    public static boolean isOpen(Path file) {
        return SharedStore.isOpen(FileSystem.real(), file)
                || SharedStore.isOpen(FileSystem.real(), Log.databaseOf(file));
    }

    /** Whether a file that exists, and that this process does not have {@link #isOpen open}, begins as a database does. */
    public static boolean isDatabase(Path file) {
        byte[] start = new byte[StoreOptions.MIN_PAGE_SIZE];
        try (StorageFile bytes = FileSystem.real().open(file, false)) {
            bytes.read(0, start, 0, start.length);
        }
        return FileHeader.hasMagic(start);
    }

    public Pager newPager() {
        return new Pager(this, shared.committed, shared.writer);
    }

    public int pageSize() {
        return shared.committed.pageSize;
    }

    public int poolPages() {
        return shared.committed.pool.capacity();
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    /** A file to spill to. It has no name, and is gone once it is closed or the process ends. */
    public StorageFile temporaryFile() {
        return host.temporaryFile();
    }

    /** An empty database with the same page size, on temporary files. */
    public Store temporaryStore() {
        long poolBytes = Math.min(SCRATCH_POOL_BYTES, (long) poolPages() * pageSize());
        return anonymous(
                host,
                false,
                origin,
                StoreOptions.DEFAULT.withPageSize(pageSize()).withPoolBytes(poolBytes));
    }

    /** Fails unless a new database could take this name and harm no other. */
    public void requireUnused(Path file) {
        Backup.requireUnused(host, file);
    }

    /** Moves the log's pages into the database file now. It waits its turn as a writer does. */
    public void checkpoint() {
        checkpoint(DEFAULT_BUSY_TIMEOUT_MILLIS, () -> {});
    }

    /** The same, with a limit on the wait. {@code whileWaiting} runs now and then during it, and may throw to end it. */
    public void checkpoint(long busyTimeoutMillis, Runnable whileWaiting) {
        checkWritable();
        shared.writer.lock.lock(busyTimeoutMillis, whileWaiting);
        try {
            Checkpoint.run(shared.committed, new Counters());
        } finally {
            shared.writer.lock.unlock();
        }
    }

    /** Makes the next access to each committed page a read from disk. */
    public void emptyPool() {
        shared.committed.pool.releaseMemory();
    }

    /** The faults that opening in {@link Mode#SALVAGE} overlooked. */
    public List<String> damage() {
        return shared.committed.files.damage();
    }

    StorageFile createCopy(Path file) {
        return origin == null ? host.open(file, true) : host.openLike(file, origin);
    }

    FileSystem host() {
        return host;
    }

    void checkOpen() {
        if (closed.get()) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the database is closed");
        }
    }

    void checkWritable() {
        checkOpen();
        if (readOnly) {
            throw new RowanException(SqlState.READ_ONLY, "the database is open read-only");
        }
    }

    /** The last store of a file to close makes a checkpoint and removes the log. End every transaction first. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            SharedStore.release(shared);
        }
    }
}
