package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * What a version of the database is besides its pages. The file header and each commit record hold one. Only the
 * writer's own copy ever changes.
 *
 * <pre>
 * | page count: 4 | first free-list page: 4 | free page count: 4 | meta slots: 4 x 8 |
 * </pre>
 */
final class FileState {
    static final int BYTES = 12 + 8 * Pager.META_SLOTS;

    int pageCount = 1;
    int freeListHead;
    int freePageCount;
    final long[] meta = new long[Pager.META_SLOTS];

    static FileState read(ByteBuffer from) {
        FileState state = new FileState();
        state.pageCount = from.getInt();
        state.freeListHead = from.getInt();
        state.freePageCount = from.getInt();
        for (int slot = 0; slot < Pager.META_SLOTS; slot++) {
            state.meta[slot] = from.getLong();
        }
        return state;
    }

    void write(ByteBuffer to) {
        to.putInt(pageCount).putInt(freeListHead).putInt(freePageCount);
        for (long value : meta) {
            to.putLong(value);
        }
    }

    void set(FileState other) {
        pageCount = other.pageCount;
        freeListHead = other.freeListHead;
        freePageCount = other.freePageCount;
        System.arraycopy(other.meta, 0, meta, 0, Pager.META_SLOTS);
    }

    FileState copy() {
        FileState copy = new FileState();
        copy.set(this);
        return copy;
    }

    boolean sameAs(FileState other) {
        return pageCount == other.pageCount
                && freeListHead == other.freeListHead
                && freePageCount == other.freePageCount
                && Arrays.equals(meta, other.meta);
    }

    boolean isPlausible() {
        return freeListHead >= 0 && freeListHead < pageCount && freePageCount >= 0 && freePageCount < pageCount;
    }
}
