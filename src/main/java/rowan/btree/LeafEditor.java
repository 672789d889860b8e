package rowan.btree;

import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Changes the entries of leaves, and moves a key's pointers between its entry and buckets as their number demands.
 *
 * <p>Each method works on the leaf for the tree's present search key. One that is handed a pin releases it.
 */
final class LeafEditor {
    private final Pager pager;
    private final Layout layout;
    private final SearchKey key;
    private final Balancer balancer;
    private final EntryBuilder builder;
    private final BucketChain chain;
    private final Pointers pointers = new Pointers();

    LeafEditor(Pager pager, Layout layout, Finder finder, SearchKey key) {
        this.pager = pager;
        this.layout = layout;
        this.key = key;
        balancer = new Balancer(pager, layout, finder, key);
        builder = new EntryBuilder(pager);
        chain = new BucketChain(pager);
    }

    static void checkLength(int keyLength) {
        if (keyLength > Limits.KEY_BYTES) {
            throw Limits.exceeded("an index key of " + keyLength + " bytes", Limits.KEY_BYTES);
        }
    }

    void addKey(int leaf, int slot, long pointer) {
        pointers.clear();
        pointers.append(pointer);
        builder.newKey(key.bytes(), key.length());
        store(pointers);
        Page writable = pager.pinForWrite(leaf);
        balancer.insert(writable, slot, builder, isAppend(writable.bytes(), slot));
    }

    /**
     * Adds a key at the end of a tree that is being loaded.
     *
     * @param earlier the buckets that the key has filled already, if any
     * @param rest its other pointers: at least one, and no more than a bucket holds
     */
    void appendKey(Page leaf, BucketChain earlier, Pointers rest) {
        builder.newKey(key.bytes(), key.length());
        if (earlier.first() == Pager.NO_PAGE) {
            store(rest);
        } else {
            earlier.append(rest);
            builder.buckets(earlier.first(), earlier.directory());
        }
        Page writable = pager.makeWritable(leaf);
        balancer.insert(writable, Node.count(writable.bytes()), builder, true);
    }

    /** Lets a leaf that is under half full take entries from its sibling. */
    void settle(Page leaf) {
        balancer.settle(pager.makeWritable(leaf));
    }

    boolean addPointer(Page leaf, int slot, long pointer) {
        byte[] bytes = leaf.bytes();
        int entry = Node.entry(bytes, slot);
        if (Entry.form(bytes, entry) == Entry.BUCKETS) {
            chain.open(bytes, entry);
            boolean added = chain.add(pointer);
            saveChain(leaf, slot);
            return added;
        }
        pointers.readInline(bytes, entry);
        if (!pointers.add(pointer)) {
            pager.unpin(leaf);
            return false;
        }
        savePointers(leaf, slot);
        return true;
    }

    boolean removePointer(Page leaf, int slot, long pointer) {
        byte[] bytes = leaf.bytes();
        int entry = Node.entry(bytes, slot);
        boolean inBuckets = Entry.form(bytes, entry) == Entry.BUCKETS;
        if (!take(bytes, entry, pointer)) {
            pager.unpin(leaf);
            return false;
        }
        if (inBuckets && needsBuckets(bytes, entry)) {
            saveChain(leaf, slot);
            return true;
        }
        if (inBuckets) {
            chain.drainInto(pointers);
        }
        savePointers(leaf, slot);
        return true;
    }

    boolean repoint(Page leaf, int slot, long from, long to) {
        byte[] bytes = leaf.bytes();
        int entry = Node.entry(bytes, slot);
        if (Entry.canOverwritePointer(bytes, entry, to) && Entry.inlinePointer(bytes, entry, 0) == from) {
            Page writable = pager.makeWritable(leaf);
            Entry.overwritePointer(writable.bytes(), entry, to);
            pager.unpin(writable);
            return true;
        }
        if (!take(bytes, entry, from)) {
            pager.unpin(leaf);
            return false;
        }
        boolean added;
        if (Entry.form(bytes, entry) == Entry.BUCKETS) {
            added = chain.add(to);
            if (!added) {
                chain.add(from);
            }
            saveChain(leaf, slot);
        } else {
            added = pointers.add(to);
            if (!added) {
                pointers.add(from);
            }
            savePointers(leaf, slot);
        }
        if (!added) {
            throw new RowanException(
                    SqlState.INTERNAL_ERROR, "an index key has record pointer " + RecordPointer.text(to) + " already");
        }
        return true;
    }

    /** Frees the overflow pages, buckets and directories that a node's entries own. */
    void freeContents(byte[] node) {
        for (int slot = 0; slot < Node.count(node); slot++) {
            int entry = Node.entry(node, slot);
            Entry.freeKey(pager, node, entry);
            if (Entry.form(node, entry) == Entry.BUCKETS) {
                chain.open(node, entry);
                chain.free();
            }
        }
    }

    /** Takes a pointer out of the entry's chain, or out of a copy of its own list. */
    private boolean take(byte[] leaf, int entry, long pointer) {
        if (Entry.form(leaf, entry) == Entry.BUCKETS) {
            chain.open(leaf, entry);
            return chain.remove(pointer);
        }
        pointers.readInline(leaf, entry);
        return pointers.remove(pointer);
    }

    /** Pointers return to the entry only once twice as many would fit, so that a key does not go to and fro. */
    private boolean needsBuckets(byte[] leaf, int entry) {
        if (chain.directory() != Pager.NO_PAGE) {
            return true;
        }
        int count = chain.remaining();
        if (layout.bucketPerKey()) {
            return count > 0;
        }
        return count > 1 && !Entry.holdsInline(leaf.length, Entry.value(leaf, entry) - entry, count * Long.BYTES);
    }

    private void saveChain(Page leaf, int slot) {
        int entry = Node.entry(leaf.bytes(), slot);
        if (Entry.directory(leaf.bytes(), entry) == chain.directory()) {
            pager.unpin(leaf);
            return;
        }
        builder.moveKey(leaf.bytes(), entry);
        builder.buckets(chain.first(), chain.directory());
        balancer.replace(pager.makeWritable(leaf), slot, builder, false);
    }

    private void savePointers(Page pinned, int slot) {
        Page leaf = pager.makeWritable(pinned);
        int entry = Node.entry(leaf.bytes(), slot);
        if (pointers.count() == 0) {
            Entry.freeKey(pager, leaf.bytes(), entry);
            balancer.remove(leaf, slot);
        } else {
            builder.moveKey(leaf.bytes(), entry);
            store(pointers);
            balancer.replace(leaf, slot, builder, isAppend(leaf.bytes(), slot + 1));
        }
    }

    /** Gives the entry that is being built its value. */
    private void store(Pointers list) {
        if (layout.bucketPerKey() || !builder.inline(list)) {
            chain.openNew();
            chain.append(list);
            builder.buckets(chain.first(), chain.directory());
        }
    }

    /** A tree with an order splits evenly everywhere, as lectures draw it. */
    private boolean isAppend(byte[] leaf, int slot) {
        return layout.order() == 0 && slot == Node.count(leaf) && Node.next(leaf) == Pager.NO_PAGE;
    }
}
