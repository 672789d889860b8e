package rowan.btree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.btree.Trees.draw;
import static rowan.btree.Trees.insert;
import static rowan.btree.Trees.key;
import static rowan.btree.Trees.pointer;
import static rowan.btree.Trees.remove;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.storage.Trace;
import rowan.value.Limits;

class BTreeTest {
    private static BTree ascending(int pageSize, Layout layout, int count) {
        BTree tree = Trees.inMemory(pageSize, layout);
        insert(tree, IntStream.range(0, count).toArray());
        return tree;
    }

    private static long accesses(BTree tree, Runnable work) {
        long before = tree.pager().counters().accesses();
        work.run();
        return tree.pager().counters().accesses() - before;
    }

    @Test
    void orderFourSplitsRedistributesMergesAndCollapsesAsLecturesDrawIt() {
        BTree tree = Trees.inMemory(4096, Layout.ofOrder(4));
        insert(tree, 1, 2, 3);
        assertThat(draw(tree)).isEqualTo("[1 2 3]");
        insert(tree, 4);
        assertThat(draw(tree)).isEqualTo("([1 2] 3 [3 4])");
        insert(tree, 5, 6, 7, 8, 9, 10, 11);
        assertThat(draw(tree)).isEqualTo("(([1 2] 3 [3 4] 5 [5 6]) 7 ([7 8] 9 [9 10 11]))");
        remove(tree, 7);
        assertThat(draw(tree)).isEqualTo("(([1 2] 3 [3 4] 5 [5 6]) 7 ([8 9] 10 [10 11]))");
        remove(tree, 11);
        assertThat(draw(tree)).isEqualTo("([1 2] 3 [3 4] 5 [5 6] 7 [8 9 10])");

        Counters counters = tree.pager().counters();
        assertThat(new long[] {counters.splits(), counters.redistributions(), counters.merges()})
                .containsExactly(5, 1, 2);
        Trees.assertSound(tree, 9);
    }

    @Test
    void aLeafHasTheBytesThatTheFileFormatGives() {
        BTree tree = Trees.inMemory(4096, Layout.BYTES);
        tree.insert(new byte[] {(byte) 0x80, 0, 7}, 3, RecordPointer.of(2, 5));
        byte[] leaf = tree.pager().readUnchecked(tree.root());
        assertThat(HexFormat.of().formatHex(leaf, 0, 18)).isEqualTo("820000010ff4000000000000000000000ff4");
        assertThat(HexFormat.of().formatHex(leaf, 4084, 4092)).isEqualTo("0380000700000805");
    }

    @Test
    void theTextbookOrderFollowsTheFormula() {
        assertThat(Layout.textbook(4096, 20, false)).isEqualTo(new Layout(169, true));
        assertThat(Layout.textbook(100, 200, true)).isEqualTo(new Layout(3, false));
        assertThat(Layout.textbook(4096, 0, true)).isEqualTo(Layout.BYTES);
        assertThatThrownBy(() -> Layout.ofOrder(2)).hasMessage("order 2 is not between 3 and 65535");
    }

    @Test
    void appendsLeaveLeavesFullAtElevenBytesAnEntry() {
        BTree tree = ascending(4096, Layout.BYTES, 37_000);
        assertThat(TreeStatistics.of(tree).leaves().count()).isEqualTo(100);
        assertThat(TreeStatistics.of(tree).leaves().leastFill()).isGreaterThan(0.99);
    }

    @Test
    void scatteredDeletesLeaveNodesAboutHalfFullOrBetter() {
        BTree tree = ascending(500, Layout.BYTES, 20_000);
        Random random = new Random(1);
        for (int i = 0; i < 40_000; i++) {
            int number = random.nextInt(20_000);
            tree.remove(key(number), 4, pointer(number));
        }
        assertThat(TreeStatistics.of(tree).leaves().leastFill()).isGreaterThan(0.47);
    }

    @Test
    void aLoadedTreeHasFullNodes() {
        BTree tree = Trees.inMemory(4096, Layout.ofOrder(4));
        Loader loader = tree.loader();
        IntStream.rangeClosed(1, 10).forEach(i -> loader.add(key(i), 0, 4, pointer(i)));
        assertThatThrownBy(() -> loader.add(key(9), 0, 4, pointer(9))).hasMessageContaining("not in order");
        loader.finish();
        assertThat(draw(tree)).isEqualTo("([1 2 3] 4 [4 5 6] 7 [7 8] 9 [9 10])");
    }

    @Test
    void aScatteredLookupReadsOnePageALevelAndASortedRunStaysOnItsLeaf() {
        BTree tree = ascending(500, Layout.BYTES, 10_000);
        assertThat(TreeStatistics.of(tree).height()).isEqualTo(3);
        tree.find(key(5000), 4);
        assertThat(accesses(tree, () -> tree.find(key(77), 4))).isEqualTo(3);
        assertThat(accesses(tree, () -> IntStream.range(0, 10_000).forEach(i -> tree.find(key(i), 4))))
                .isLessThan(12_000);
    }

    @Test
    void aTracedLookupAlwaysStartsAtTheRoot() {
        BTree tree = ascending(500, Layout.BYTES, 1000);
        Trace trace = new Trace(100, false);
        tree.pager().setTrace(trace);
        tree.find(key(999), 4);
        assertThat(trace.events()).extracting(Trace.Event::kind).containsExactly(PageKind.INTERNAL, PageKind.LEAF);
    }

    @Test
    void aRememberedLeafIsForgottenWhenAnotherHandleFreesIt() {
        BTree tree = ascending(100, Layout.BYTES, 100);
        new BTree(tree.pager(), tree.root(), Layout.BYTES).clear();
        assertThat(tree.find(key(99), 4)).isEqualTo(RecordPointer.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101, 4096, 65_536})
    void keysUpToTheLimitWorkAtEveryPageSize(int pageSize) {
        BTree tree = Trees.inMemory(pageSize, Layout.BYTES);
        byte[] key = new byte[Limits.KEY_BYTES + 1];
        for (int i = 0; i < 8; i++) {
            key[Limits.KEY_BYTES - 1] = (byte) (i * 5 % 8);
            tree.insert(key, Limits.KEY_BYTES, i * 5 % 8);
        }
        assertThat(Trees.scan(tree, new KeyRange(), true)).containsExactly(7L, 6L, 5L, 4L, 3L, 2L, 1L, 0L);
        assertThat(tree.find(key, key.length)).isEqualTo(RecordPointer.NONE);
        assertThatThrownBy(() -> tree.insert(key, key.length, 0))
                .hasMessage("an index key of 65537 bytes is over the limit of 65536");
        insert(tree, IntStream.range(1, 7000).toArray());
        Trees.assertSound(tree, 7007);
    }

    @Test
    void anyTwoNumbersThatAreNotNegativeMakeAPointer() {
        BTree tree = Trees.inMemory(100, Layout.BYTES);
        long greatest = RecordPointer.of(Integer.MAX_VALUE, Integer.MAX_VALUE);
        tree.insert(key(1), 4, greatest);
        tree.insert(key(1), 4, RecordPointer.of(0, 0));
        assertThat(Trees.scan(tree, new KeyRange(), false)).containsExactly(0L, greatest);
        assertThatThrownBy(() -> RecordPointer.of(3, -1)).hasMessage("record pointer <3, -1> has a negative part");
    }

    @Test
    void aRangeScanStopsAtItsBound() {
        BTree tree = ascending(100, Layout.BYTES, 700);
        Counters counters = tree.pager().counters();
        tree.find(key(0), 4);
        long before = counters.accesses(PageKind.LEAF);
        KeyRange range = new KeyRange().from(key(71), 4, false).to(key(79), 4, true);
        assertThat(Trees.scan(tree, range, false)).hasSize(8).startsWith(pointer(72));
        assertThat(counters.accesses(PageKind.LEAF) - before).isEqualTo(2);
    }

    @Test
    void aCursorDeletesItsCurrentPairOnlyOnce() {
        BTree tree = ascending(100, Layout.BYTES, 3);
        Cursor cursor = tree.cursor();
        cursor.open(new KeyRange(), false);
        assertThatThrownBy(cursor::delete).hasMessage("the scan is not on an entry");
        cursor.next();
        cursor.delete();
        assertThatThrownBy(cursor::delete).hasMessage("the scan's current entry has been deleted");
        assertThat(Trees.drain(cursor)).containsExactly(pointer(1), pointer(2));
        Trees.assertSound(tree, 2);
    }

    @Test
    void aCursorRefusesToGoOnAfterARollback() {
        BTree tree = ascending(100, Layout.BYTES, 30);
        int savepoint = tree.pager().savepoint();
        Cursor cursor = tree.cursor();
        cursor.open(new KeyRange(), false);
        cursor.next();
        tree.pager().rollbackTo(savepoint);
        insert(tree, 30);
        assertThatThrownBy(cursor::next).hasMessage("the scan's transaction has ended or rolled back");
        Trees.assertSound(tree, 31);
    }

    @Test
    void aSampleIsSpreadRepeatableAndUncounted() {
        BTree tree = ascending(250, Layout.BYTES, 10_000);
        long[] sample = tree.sample(100);
        assertThat(sample).hasSize(100).isSorted().doesNotHaveDuplicates().isEqualTo(tree.sample(100));
        assertThat(Arrays.stream(sample).filter(p -> p < pointer(2500)).count()).isBetween(24L, 26L);
        assertThat(accesses(tree, () -> tree.sample(100))).isZero();
        assertThat(ascending(250, Layout.BYTES, 5).sample(100)).hasSize(5);
    }

    @Test
    void aViewsFieldsCoverEveryByteInUseOnce() {
        BTree tree = Trees.inMemory(100, Layout.BYTES);
        tree.insert(key(7), 4, pointer(101));
        tree.insert(key(7), 4, pointer(102));
        tree.insert(new byte[30], 30, pointer(5));
        PageView.Leaf leaf = (PageView.Leaf) PageView.read(tree.pager(), tree.root());

        assertThat(leaf.entries().get(0).key().bytes()).isEqualTo(new byte[30]);
        assertThat(leaf.entries().get(1).pointers()).containsExactly(pointer(101), pointer(102));
        assertThat(leaf.fields().stream()
                        .flatMap(f -> IntStream.range(f.offset(), f.offset() + f.length())
                                .boxed()))
                .doesNotHaveDuplicates()
                .hasSize(16 + (2 + 1 + 20 + 4) + (2 + 1 + 4 + 2 + 8) + 4);
        assertThat(leaf.fill()).isEqualTo(44 / 80.0);
        assertThat(PageView.read(tree.pager(), leaf.entries().get(0).key().overflowPage())
                        .fill())
                .isEqualTo(18 / 87.0);

        byte[] image = tree.pager().readUnchecked(tree.root());
        PageView.Key cut = ((PageView.Leaf) PageView.decode(tree.root(), image))
                .entries()
                .get(0)
                .key();
        assertThat(cut.bytes()).hasSize(12);
        assertThat(cut.length()).isEqualTo(30);
    }
}
