package rowan.btree;

import java.util.Arrays;
import rowan.storage.Page;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Builds a tree from the bottom up, out of sorted pairs. It fills a leaf to the brim before it starts the next, and
 * hands each new leaf's first key up to the last node of the level above, which fills in the same way. A key's entry is
 * written once, when all its pointers are known.
 */
public final class Loader {
    private final BTree tree;
    private final int bucketCapacity;
    private final BucketChain fullBuckets;
    private final Pointers pending = new Pointers();
    private byte[] key = new byte[16];
    private int keyLength;

    Loader(BTree tree) {
        this.tree = tree;
        bucketCapacity = Bucket.capacity(tree.pager().pageSize());
        fullBuckets = new BucketChain(tree.pager());
        fullBuckets.openNew();
        Page root = tree.pager().pin(tree.root());
        boolean isEmpty = Node.count(root.bytes()) == 0;
        tree.pager().unpin(root);
        if (!isEmpty) {
            throw new IllegalStateException("only an empty tree can be loaded");
        }
    }

    /** Adds a pair that is above all before it, by key and then by pointer. Returns whether its key is a new one. */
    public boolean add(byte[] bytes, int offset, int length, long pointer) {
        RecordPointer.checked(pointer);
        LeafEditor.checkLength(length);
        int order =
                pending.count() == 0 ? 1 : Arrays.compareUnsigned(bytes, offset, offset + length, key, 0, keyLength);
        if (order < 0 || (order == 0 && pointer <= pending.get(pending.count() - 1))) {
            throw new RowanException(SqlState.INTERNAL_ERROR, "the entries for a new index are not in order");
        }
        if (order > 0) {
            writeKey();
            if (key.length < length) {
                key = new byte[Math.max(length, 2 * key.length)];
            }
            System.arraycopy(bytes, offset, key, 0, length);
            keyLength = length;
        } else if (pending.count() == bucketCapacity) {
            fullBuckets.append(pending);
            pending.clear();
        }
        pending.append(pointer);
        return order > 0;
    }

    /** Writes the last key. A tree with an order also evens out its last two leaves, as lectures draw them. */
    public void finish() {
        writeKey();
        if (tree.layout().order() != 0) {
            tree.beginChange().settle(tree.leafFor(key, keyLength));
        }
    }

    private void writeKey() {
        if (pending.count() > 0) {
            tree.beginChange().appendKey(tree.leafFor(key, keyLength), fullBuckets, pending);
            pending.clear();
            fullBuckets.openNew();
        }
    }
}
