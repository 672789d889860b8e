package rowan.lab;

import org.jspecify.annotations.Nullable;
import rowan.btree.Cursor;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The entries of a range, by ascending key and then record id. It pins at most two pages, and collects nothing.
 *
 * <p>The index may change while a scan is open: each step goes to the least entry above the last one.
 *
 * @param <K> the class of the keys
 */
public final class IndexScan<K> implements AutoCloseable {
    private final IndexFile<K> index;
    private final Cursor cursor;
    private @Nullable Entry<K> current;

    private record Entry<K>(K key, RecordId recordId) {}

    IndexScan(IndexFile<K> index, Cursor cursor) {
        this.index = index;
        this.cursor = cursor;
    }

    /** Moves to the next entry. At the end it returns false, and the scan has closed itself. */
    public boolean next() {
        index.requireOpen();
        current = null;
        if (cursor.next()) {
            current = new Entry<>(index.key(cursor), RecordId.of(cursor.pointer()));
        }
        return current != null;
    }

    public K key() {
        return current().key();
    }

    public RecordId recordId() {
        return current().recordId();
    }

    private Entry<K> current() {
        if (current == null) {
            throw new RowanException(SqlState.INVALID_CURSOR_STATE, "the scan is not on an entry");
        }
        return current;
    }

    /** Deletes the entry that {@link #next} last moved to. It fails if that entry has been deleted already. */
    public void deleteCurrent() {
        index.change(cursor::delete);
    }

    /** Unpins the scan's pages. */
    @Override
    public void close() {
        current = null;
        cursor.close();
    }
}
