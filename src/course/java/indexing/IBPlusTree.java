package indexing;

import common.RecordPointer;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A B+ tree from keys to record pointers. A search that finds nothing gives an empty list, and one that fails gives null.
 *
 * @param <K> {@code Integer}, {@code Double}, {@code Boolean} or {@code String}
 */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public interface IBPlusTree<K> {
    boolean insertRecordPointer(RecordPointer rp, K searchKey);

    boolean removeRecordPointer(RecordPointer rp, K searchKey);

    @Nullable
    ArrayList<RecordPointer> search(K searchKey);

    /** The pointers of the keys below or above this one, in ascending order of key. No range holds a null. */
    @Nullable
    ArrayList<RecordPointer> searchRange(K searchKey, boolean lessThan, boolean equalTo);
}
