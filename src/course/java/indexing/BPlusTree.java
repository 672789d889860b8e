package indexing;

import common.RecordPointer;
import course.Calls;
import course.TableHandle;
import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A free-standing tree of the current database, or a table's index. Both are the engine's one B+ tree. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public class BPlusTree<K> implements IBPlusTree<K> {
    /** Null if the tree could not be opened. */
    private final @Nullable Index opened;

    /**
     * Opens or creates a free-standing tree. If that fails, so does every call on it.
     *
     * @param keyType such as {@code Integer}, {@code String} or {@code Varchar(10)}
     */
    public BPlusTree(String name, String keyType) {
        this(Calls.answer(() -> FreeTree.open(name, keyType)));
    }

    private BPlusTree(@Nullable Index opened) {
        this.opened = opened;
    }

    /** For {@link common.Table#getIndex}, which testers call. It throws if the attribute has no index. */
    public static <K> BPlusTree<K> ofTable(TableHandle table, String attributeName) {
        return new BPlusTree<>(TableIndex.open(table, attributeName));
    }

    private Index index() {
        if (opened == null) {
            throw new RowanException(SqlState.UNDEFINED_OBJECT, "this B+ tree was never opened");
        }
        return opened;
    }

    /** The same pointer twice under one key is an error. */
    @Override
    public boolean insertRecordPointer(RecordPointer rp, K searchKey) {
        return Calls.attempt(() -> index().insert(searchKey, pack(rp)));
    }

    @Override
    public boolean removeRecordPointer(RecordPointer rp, K searchKey) {
        return Calls.attempt(() -> index().remove(searchKey, pack(rp)));
    }

    @Override
    public @Nullable ArrayList<RecordPointer> search(K searchKey) {
        return collect(found -> index().search(searchKey, found));
    }

    @Override
    public @Nullable ArrayList<RecordPointer> searchRange(K searchKey, boolean lessThan, boolean equalTo) {
        return collect(found -> index().searchRange(searchKey, lessThan, equalTo, found));
    }

    private static long pack(RecordPointer pointer) {
        return rowan.btree.RecordPointer.of(
                Calls.given(pointer, "the record pointer").page(), pointer.index());
    }

    private static @Nullable ArrayList<RecordPointer> collect(Consumer<LongConsumer> search) {
        return Calls.answer(() -> {
            ArrayList<RecordPointer> pointers = new ArrayList<>();
            search.accept(packed -> pointers.add(new RecordPointer(
                    rowan.btree.RecordPointer.page(packed), rowan.btree.RecordPointer.index(packed))));
            return pointers;
        });
    }
}
