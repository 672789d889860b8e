package rowan.btree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.StoreOptions;

/** What the tests of the tree share: trees in memory with integer keys, and a check of a whole file. */
final class Trees {
    private Trees() {}

    /** An empty tree, in a write transaction of a database of its own. */
    static BTree inMemory(int pageSize, Layout layout) {
        Pager pager =
                Store.inMemory(StoreOptions.DEFAULT.withPageSize(pageSize)).newPager();
        pager.beginWrite();
        return new BTree(pager, BTree.create(pager), layout);
    }

    static byte[] key(int number) {
        return ByteBuffer.allocate(4).putInt(number).array();
    }

    static long pointer(int number) {
        return RecordPointer.of(number / 25, number % 25);
    }

    static void insert(BTree tree, int... numbers) {
        for (int number : numbers) {
            assertThat(tree.insertUnique(key(number), 4, pointer(number))).isTrue();
        }
    }

    static void remove(BTree tree, int... numbers) {
        for (int number : numbers) {
            assertThat(tree.remove(key(number), 4, pointer(number))).isTrue();
        }
    }

    static List<Long> drain(Cursor cursor) {
        List<Long> pointers = new ArrayList<>();
        while (cursor.next()) {
            pointers.add(cursor.pointer());
        }
        return pointers;
    }

    static List<Long> scan(BTree tree, KeyRange range, boolean descending) {
        Cursor cursor = tree.cursor();
        cursor.open(range, descending);
        return drain(cursor);
    }

    static byte[] currentKey(Cursor cursor) {
        return Arrays.copyOfRange(cursor.keyBytes(), cursor.keyOffset(), cursor.keyOffset() + cursor.keyLength());
    }

    /** As {@code ([1 2] 3 [3 4])}. */
    static String draw(BTree tree) {
        return draw(tree.pager(), tree.root());
    }

    private static String draw(Pager pager, int page) {
        if (PageView.read(pager, page) instanceof PageView.Internal node) {
            StringBuilder text =
                    new StringBuilder("(" + draw(pager, node.children().get(0)));
            for (int i = 0; i < node.keys().size(); i++) {
                text.append(" " + number(node.keys().get(i)) + " "
                        + draw(pager, node.children().get(i + 1)));
            }
            return text + ")";
        }
        return ((PageView.Leaf) PageView.read(pager, page))
                .entries().stream().map(entry -> number(entry.key())).collect(Collectors.joining(" ", "[", "]"));
    }

    private static String number(PageView.Key key) {
        return Integer.toString(ByteBuffer.wrap(key.bytes()).getInt());
    }

    /** Asserts that the tree has no fault, and that every page of its file is either its own or free. */
    static void assertSound(BTree tree, long pointers) {
        Audit audit = new Audit(tree.pager());
        long found = TreeVerifier.verify(tree, audit);
        for (int page : tree.pager().freePages()) {
            audit.claim(page, PageKind.FREE_LIST);
        }
        assertThat(audit.faults).isEmpty();
        assertThat(found).as("pointers").isEqualTo(pointers);
        assertThat(audit.owned.cardinality()).as("pages").isEqualTo(tree.pager().pageCount() - 1);
        assertThat(tree.pager().pinnedCount()).as("pins").isZero();
    }

    static List<String> faults(BTree tree) {
        Audit audit = new Audit(tree.pager());
        TreeVerifier.verify(tree, audit);
        return audit.faults;
    }

    private static final class Audit implements Findings {
        private final Pager pager;
        private final BitSet owned = new BitSet();
        private final List<String> faults = new ArrayList<>();

        Audit(Pager pager) {
            this.pager = pager;
        }

        @Override
        public boolean claim(int page, PageKind kind) {
            if (page <= 0 || page >= pager.pageCount() || owned.get(page)) {
                fault(page, "it is outside the file, or owned twice");
                return false;
            }
            owned.set(page);
            return true;
        }

        @Override
        public void fault(int page, String message) {
            faults.add(page + ": " + message);
        }
    }
}
