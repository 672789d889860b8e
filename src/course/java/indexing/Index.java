package indexing;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What a {@link BPlusTree} stands on. Pointers are packed as the engine packs them, and failures are thrown. */
sealed interface Index permits FreeTree, TableIndex {
    void insert(@Nullable Object key, long pointer);

    void remove(@Nullable Object key, long pointer);

    void search(@Nullable Object key, LongConsumer found);

    void searchRange(@Nullable Object key, boolean lessThan, boolean equalTo, LongConsumer found);
}
