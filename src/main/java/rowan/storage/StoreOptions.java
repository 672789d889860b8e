package rowan.storage;

import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * How to open a {@link Store}. If this process has the file open already, only the mode counts.
 *
 * @param pageSize for a new file; an existing one keeps its own
 * @param poolPages the buffer pool's size in pages, or 0 to go by {@code poolBytes}
 * @param checkpointBytes the length of log at which a commit is followed by a checkpoint
 */
public record StoreOptions(int pageSize, int poolPages, long poolBytes, Mode mode, long checkpointBytes) {
    public static final int MIN_PAGE_SIZE = 100;
    public static final int MAX_PAGE_SIZE = 65_536;
    public static final int MIN_POOL_PAGES = 16;
    public static final StoreOptions DEFAULT = new StoreOptions(4096, 0, 64L << 20, Mode.READ_WRITE, 4L << 20);

    /** What the JVM spends on a cached page besides its bytes. */
    private static final int FRAME_OVERHEAD = 96;

    /** What may be done to the file. */
    public enum Mode {
        READ_WRITE,
        READ_ONLY,
        /** Read-only, and opens whatever is left of a damaged file. */
        SALVAGE
    }

    public StoreOptions {
        if (!isPageSize(pageSize)) {
            throw new RowanException(
                    SqlState.INVALID_ARGUMENT,
                    "page size " + pageSize + " is not between " + MIN_PAGE_SIZE + " and " + MAX_PAGE_SIZE);
        }
    }

    static boolean isPageSize(int size) {
        return size >= MIN_PAGE_SIZE && size <= MAX_PAGE_SIZE;
    }

    public StoreOptions withPageSize(int bytes) {
        return new StoreOptions(bytes, poolPages, poolBytes, mode, checkpointBytes);
    }

    public StoreOptions withPoolPages(int pages) {
        return new StoreOptions(pageSize, pages, 0, mode, checkpointBytes);
    }

    public StoreOptions withPoolBytes(long bytes) {
        return new StoreOptions(pageSize, 0, bytes, mode, checkpointBytes);
    }

    public StoreOptions withMode(Mode newMode) {
        return new StoreOptions(pageSize, poolPages, poolBytes, newMode, checkpointBytes);
    }

    public StoreOptions withCheckpointBytes(long bytes) {
        return new StoreOptions(pageSize, poolPages, poolBytes, mode, bytes);
    }

    /** The pool's size in pages: as asked, but no less than the floor and no more than half of the heap. */
    int poolCapacity(int actualPageSize) {
        long asked = poolPages > 0 ? poolPages : poolBytes / (actualPageSize + FRAME_OVERHEAD);
        long affordable = Runtime.getRuntime().maxMemory() / 2 / (actualPageSize + FRAME_OVERHEAD);
        return (int) Math.max(MIN_POOL_PAGES, Math.min(Math.min(asked, affordable), 1 << 28));
    }
}
