package rowan.btree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.btree.Trees.key;
import static rowan.btree.Trees.pointer;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.storage.Counters;

class BucketTest {
    private static final byte[] KEY = key(1);

    private static BTree withPointers(int pageSize, Layout layout, int count) {
        BTree tree = Trees.inMemory(pageSize, layout);
        IntStream.range(0, count).forEach(i -> tree.insert(KEY, 4, pointer(i)));
        return tree;
    }

    private static PageView.Entry onlyEntry(BTree tree) {
        return ((PageView.Leaf) PageView.read(tree.pager(), tree.root()))
                .entries()
                .get(0);
    }

    @Test
    void aBucketIsPairsThenUnusedPairsThenTheNextPage() {
        BTree tree = withPointers(100, Layout.BYTES, 13);
        ByteBuffer first =
                ByteBuffer.wrap(tree.pager().readUnchecked(onlyEntry(tree).firstBucket()));
        for (int i = 0; i < 11; i++) {
            assertThat(new int[] {first.getInt(), first.getInt()}).containsExactly(0, i);
        }
        ByteBuffer last = ByteBuffer.wrap(tree.pager().readUnchecked(first.getInt(92)));
        assertThat(IntStream.range(0, 22).map(i -> last.getInt(4 * i)).toArray())
                .containsExactly(0, 11, 0, 12, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1);
        assertThat(last.getInt(92)).isEqualTo(-1);
    }

    @Test
    void pointersMoveToABucketAtAQuarterOfAPageAndComeBack() {
        BTree tree = withPointers(4096, Layout.BYTES, 254);
        assertThat(onlyEntry(tree).pointers()).hasSize(254);
        tree.insert(KEY, 4, pointer(254));
        PageView bucket = PageView.read(tree.pager(), onlyEntry(tree).firstBucket());
        assertThat(((PageView.Bucket) bucket).pointers()).hasSize(255);
        IntStream.range(0, 128).forEach(i -> tree.remove(KEY, 4, pointer(i)));
        assertThat(onlyEntry(tree).pointers()).hasSize(127);
        Trees.assertSound(tree, 127);
    }

    @Test
    void theTextbookLayoutGivesALonePointerABucket() {
        BTree tree = withPointers(4096, Layout.textbook(4096, 4, false), 1);
        assertThat(TreeStatistics.of(tree).buckets().count()).isOne();
        tree.remove(KEY, 4, pointer(0));
        Trees.assertSound(tree, 0);
    }

    @Test
    void onePointerAmongManyIsReachedThroughTheDirectory() {
        BTree tree = withPointers(250, Layout.BYTES, 60_000);
        TreeStatistics statistics = TreeStatistics.of(tree);
        assertThat(statistics.keys()).isOne();
        assertThat(statistics.buckets().count()).isEqualTo(2000);
        assertThat(statistics.directories().count()).isPositive();

        Counters counters = tree.pager().counters();
        long before = counters.accesses();
        assertThat(tree.remove(KEY, 4, pointer(31_234))).isTrue();
        assertThat(counters.accesses() - before).isLessThanOrEqualTo(8);
        Trees.assertSound(tree, 59_999);
    }

    @Test
    void repointingOntoAnotherOfTheKeysPointersIsRefusedAndLosesNothing() {
        for (int count : new int[] {2, 40}) {
            BTree tree = withPointers(100, Layout.BYTES, count);
            assertThatThrownBy(() -> tree.repoint(KEY, 4, pointer(0), pointer(1)))
                    .hasMessage("an index key has record pointer <0, 1> already");
            Trees.assertSound(tree, count);
        }
    }
}
