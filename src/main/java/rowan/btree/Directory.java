package rowan.btree;

import rowan.storage.Pager;

/**
 * Finds the bucket for a pointer, among the many buckets of one key, without walking their chain.
 *
 * <p>It is a B+ tree itself, with an entry for each bucket. The key is the bucket's <em>fence</em>, the least pointer
 * that may go in it, as 8 bytes; the first bucket's is {@code <0, 0>}. The value is {@code <bucket page, 0>}. One object
 * serves all the directories of a tree in turn.
 */
final class Directory {
    private final BTree tree;
    private final Cursor cursor;
    private final KeyRange range = new KeyRange();
    private final byte[] key = new byte[Long.BYTES];
    private long fence;

    Directory(Pager pager) {
        tree = BTree.ofDirectory(pager, Pager.NO_PAGE);
        cursor = tree.cursor();
    }

    /** Makes the directory of a key that has one bucket so far, and returns its root. */
    int create(int firstBucket) {
        int root = BTree.create(tree.pager(), true);
        add(root, 0, firstBucket);
        return root;
    }

    /** The bucket where a pointer is or belongs. */
    int bucketFor(int root, long pointer) {
        turnTo(root, pointer);
        cursor.open(range.to(key, key.length, true), true);
        if (!cursor.next() || cursor.keyLength() != Long.BYTES) {
            cursor.close();
            throw Damage.at(root, "the directory has no bucket for " + RecordPointer.text(pointer));
        }
        fence = BigEndian.getLong(cursor.keyBytes(), cursor.keyOffset());
        int bucket = RecordPointer.page(cursor.pointer());
        cursor.close();
        return bucket;
    }

    /** The fence of the bucket that {@link #bucketFor} last returned. */
    long fence() {
        return fence;
    }

    void add(int root, long bucketFence, int bucket) {
        turnTo(root, bucketFence);
        if (!tree.insertUnique(key, key.length, RecordPointer.of(bucket, 0))) {
            throw Damage.at(root, "two buckets start at " + RecordPointer.text(bucketFence));
        }
    }

    void remove(int root, long bucketFence, int bucket) {
        turnTo(root, bucketFence);
        if (!tree.remove(key, key.length, RecordPointer.of(bucket, 0))) {
            throw Damage.at(root, "the directory lacks bucket " + bucket);
        }
    }

    void drop(int root) {
        tree.finder().setRoot(root);
        tree.drop();
    }

    private void turnTo(int root, long pointer) {
        tree.finder().setRoot(root);
        BigEndian.putLong(key, 0, pointer);
    }
}
