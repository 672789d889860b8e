package rowan.exec.hash;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.Layout;
import rowan.btree.RecordPointer;
import rowan.exec.Execution;
import rowan.sort.MemoryBudget;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.value.ByteSink;

/**
 * A set that must answer at once, and so cannot put keys off until a later pass. The keys for which memory has no room
 * go to a B+ tree in a scratch database.
 */
public final class KeySet {
    private final Execution execution;
    private final KeyTable inMemory = new KeyTable();
    private final Admission admission;
    private @Nullable ScratchTree onDisk;

    public KeySet(Execution execution) {
        this.execution = execution;
        this.admission = new Admission(execution);
    }

    /** Returns whether the key is new. */
    public boolean add(ByteSink key) {
        if (inMemory.find(key) != KeyTable.ABSENT) {
            return false;
        }
        if (admission.allows(inMemory, 0)) {
            inMemory.addMissed(key);
            return true;
        }
        if (onDisk == null) {
            onDisk = new ScratchTree(execution);
        }
        return onDisk.add(key);
    }

    public boolean contains(ByteSink key) {
        return inMemory.find(key) != KeyTable.ABSENT || (onDisk != null && onDisk.contains(key));
    }

    public void clear() {
        inMemory.clear();
        admission.reset();
        ScratchTree tree = onDisk;
        if (tree != null) {
            onDisk = null;
            tree.drop();
        }
    }

    private static final class ScratchTree {
        /** A key of this length or more stands in the tree as its digest, which no shorter key can equal. */
        private static final int DIGEST_BYTES = 32;

        private static final long ANY_POINTER = RecordPointer.of(0, 0);

        private final MemoryBudget.Share account;
        private final MessageDigest sha256 = newDigest();
        private final Store store;
        private final Pager pager;
        private final BTree tree;

        ScratchTree(Execution execution) {
            account = execution.memory().newShare();
            store = execution.pager().store().temporaryStore();
            pager = store.newPager();
            try {
                pager.beginWrite();
                tree = new BTree(pager, BTree.create(pager), Layout.BYTES);
            } catch (RuntimeException e) {
                drop();
                throw e;
            }
        }

        boolean add(ByteSink key) {
            int length = Math.min(key.length(), DIGEST_BYTES);
            boolean isNew = tree.insertUnique(shortened(key), length, ANY_POINTER);
            account.countSpilled(isNew ? length : 0);
            return isNew;
        }

        boolean contains(ByteSink key) {
            return tree.find(shortened(key), Math.min(key.length(), DIGEST_BYTES)) != RecordPointer.NONE;
        }

        void drop() {
            pager.end();
            store.close();
        }

        private byte[] shortened(ByteSink key) {
            if (key.length() < DIGEST_BYTES) {
                return key.array();
            }
            sha256.update(key.array(), 0, key.length());
            return sha256.digest();
        }

        private static MessageDigest newDigest() {
            try {
                return MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java platform has SHA-256", e);
            }
        }
    }
}
