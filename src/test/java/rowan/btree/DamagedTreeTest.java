package rowan.btree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.btree.Trees.key;
import static rowan.btree.Trees.pointer;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The damage is written through the pager, so every page passes its checksum. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedTreeTest {
    private static final byte[] LONG_KEY = Arrays.copyOf(key(30), 300);

    private final BTree tree = Trees.inMemory(100, Layout.BYTES);
    private final Pager pager = tree.pager();

    DamagedTreeTest() {
        Trees.insert(tree, IntStream.range(0, 100).toArray());
        IntStream.range(100, 200).forEach(i -> tree.insert(key(0), 4, pointer(i)));
        IntStream.range(100, 103).forEach(i -> tree.insert(key(50), 4, pointer(i)));
        tree.insert(LONG_KEY, LONG_KEY.length, 0);
        Trees.assertSound(tree, 204);
    }

    private void damage(int page, Consumer<byte[]> change) {
        Page pinned = pager.pinForWrite(page);
        change.accept(pinned.bytes());
        pager.unpin(pinned);
    }

    private PageView.Leaf leafOf(byte[] key) {
        Page leaf = tree.leafFor(key, key.length);
        int page = leaf.number();
        pager.unpin(leaf);
        return (PageView.Leaf) PageView.read(pager, page);
    }

    private void assertFault(String fault) {
        assertThat(Trees.faults(tree)).anyMatch(message -> message.contains(fault));
    }

    private void assertScanIsRefused() {
        assertThatThrownBy(() -> Trees.scan(tree, new KeyRange(), false))
                .isInstanceOfSatisfying(
                        RowanException.class, e -> assertThat(e.state()).isEqualTo(SqlState.CORRUPT));
    }

    @Test
    void aNodeThatIsItsOwnChildIsRefused() {
        damage(tree.root(), node -> Node.setFirstChild(node, tree.root()));
        assertFault("owned twice");
        assertScanIsRefused();
    }

    @Test
    void aCircleOfLeavesIsRefused() {
        int first = leafOf(key(0)).page();
        int last = leafOf(key(99)).page();
        damage(first, leaf -> Node.setPrevious(leaf, last));
        damage(last, leaf -> Node.setNext(leaf, first));
        assertFault("links back");
        assertFault("the last leaf links on");
        assertScanIsRefused();
    }

    @Test
    void aCircleOfBucketsIsRefused() {
        int first = leafOf(key(0)).entries().get(0).firstBucket();
        damage(first, bucket -> Bucket.setNext(bucket, first));
        assertFault("owned twice");
        assertScanIsRefused();
    }

    @Test
    void aCircleOfOverflowPagesIsRefused() {
        int first = leafOf(LONG_KEY).entries().stream()
                .mapToInt(e -> e.key().overflowPage())
                .max()
                .orElseThrow();
        damage(first, page -> BigEndian.putInt(page, Overflow.NEXT, first));
        assertFault("owned twice");
        assertScanIsRefused();
    }

    @Test
    void aSlotThatPointsOutsideThePageIsRefused() {
        damage(leafOf(key(70)).page(), leaf -> BigEndian.putUnsignedShort(leaf, Node.SLOTS, 5000));
        assertFault("leave the page");
        assertScanIsRefused();
    }

    @Test
    void theVerifierFindsKeysOutOfOrder() {
        damage(leafOf(key(70)).page(), leaf -> leaf[Node.entry(leaf, 0) + 4] = 1);
        assertFault("key 0 is out of order");
    }

    @Test
    void theVerifierFindsALeafThatIsTooEmpty() {
        damage(leafOf(key(70)).page(), leaf -> {
            while (Node.count(leaf) > 1) {
                Node.remove(leaf, 0);
            }
        });
        assertFault("under half full");
    }

    @Test
    void theVerifierFindsABucketThatTheChainSkips() {
        int first = leafOf(key(0)).entries().get(0).firstBucket();
        int third = Bucket.next(pager.readUnchecked(Bucket.next(pager.readUnchecked(first))));
        damage(first, bucket -> Bucket.setNext(bucket, third));
        assertFault("the directory does not match");
    }

    @Test
    void theVerifierFindsADirectoryEntryWhoseIndexIsNotZero() {
        int root = leafOf(key(0)).entries().get(0).directory();
        int directoryLeaf = Node.child(pager.readUnchecked(root), 0);
        damage(directoryLeaf, leaf -> leaf[Entry.value(leaf, Node.entry(leaf, 1)) + 3] |= 1);
        assertFault("the directory does not match");
    }

    @Test
    void theVerifierHoldsATreeToItsLayout() {
        assertThat(Trees.faults(new BTree(pager, tree.root(), new Layout(4, true))))
                .anyMatch(fault -> fault.contains("too many for order 4"))
                .anyMatch(fault -> fault.contains("belong in a bucket"));
    }

    @Test
    void anyWrongByteGivesAnAnswerOrACorruptionErrorThatTheVerifierBearsOut() {
        pager.commit();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 1500 * Integer.getInteger("rowan.seeds", 1); trial++) {
            pager.beginWrite();
            int page = 1 + random.nextInt(pager.pageCount() - 1);
            int offset = random.nextInt(random.nextBoolean() ? 24 : 96);
            damage(page, bytes -> bytes[offset] = (byte) random.nextInt(random.nextBoolean() ? 48 : 256));
            List<String> faults = Trees.faults(tree);
            try {
                exercise(trial % 3);
            } catch (RowanException e) {
                assertThat(e.state()).as("trial %d: %s", trial, e).isEqualTo(SqlState.CORRUPT);
                assertThat(faults).as("trial %d: %s", trial, e).isNotEmpty();
                refused++;
            }
            pager.rollback();
        }
        assertThat(refused).isGreaterThan(300);
    }

    private void exercise(int way) {
        if (way == 0) {
            Trees.scan(tree, new KeyRange(), false);
            Trees.scan(tree, new KeyRange(), true);
            tree.sample(10);
            TreeStatistics.of(tree);
        } else if (way == 1) {
            IntStream.range(0, 200).forEach(i -> tree.remove(key(i < 100 ? i : 0), 4, pointer(i)));
        } else {
            IntStream.range(0, 100).forEach(i -> tree.insert(key(i % 2 * i), 4, pointer(2 * i + 1)));
        }
        tree.drop();
    }
}
