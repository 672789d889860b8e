package rowan.btree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A handle on a B+ tree, which maps each key to a set of {@link RecordPointer}s. Keys compare as unsigned bytes; a key
 * is passed as an array and the length of its front part.
 *
 * <p>A handle serves one pager, in any number of its transactions. It is worth keeping, since it remembers the leaf that
 * it is working on. It holds no pin between calls.
 */
public final class BTree {
    private final Pager pager;
    private final Layout layout;
    private final Finder finder;
    private final SearchKey searchKey;
    private final List<Cursor> pinningCursors = new ArrayList<>();
    private @Nullable LeafEditor editor;

    /** Where the last {@link #locate} found that its key belongs; no page once an entry may have moved. */
    private int locatedLeaf;

    private int locatedSlot;
    private long locatedEpoch;
    private long locatedBefore;

    public BTree(Pager pager, int root, Layout layout) {
        this(pager, layout, new Finder(pager, root, false));
    }

    private BTree(Pager pager, Layout layout, Finder finder) {
        this.pager = pager;
        this.layout = layout;
        this.finder = finder;
        searchKey = new SearchKey(pager);
    }

    static BTree ofDirectory(Pager pager, int root) {
        return new BTree(pager, Layout.BYTES, new Finder(pager, root, true));
    }

    /** Makes an empty tree, and returns the page that is its root for life. */
    public static int create(Pager pager) {
        return create(pager, false);
    }

    static int create(Pager pager, boolean directory) {
        Page root = pager.allocate(Node.kind(directory, 0));
        int page = root.number();
        Node.format(root.bytes(), directory, 0);
        pager.unpin(root);
        return page;
    }

    public Pager pager() {
        return pager;
    }

    public int root() {
        return finder.root();
    }

    public Layout layout() {
        return layout;
    }

    /** The key's least pointer, or {@link RecordPointer#NONE}. */
    public long find(byte[] key, int length) {
        try {
            Page leaf = leafFor(key, length);
            long pointer = leastPointer(leaf.bytes(), finder.found());
            pager.unpin(leaf);
            return pointer;
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /** Adds a pointer to a key, and returns false if the key has that very pointer already. */
    public boolean insert(byte[] key, int length, long pointer) {
        return insert(key, length, pointer, false);
    }

    /** Adds a key with its pointer, and returns false, changing nothing, if the key is there already. */
    public boolean insertUnique(byte[] key, int length, long pointer) {
        return insert(key, length, pointer, true);
    }

    private boolean insert(byte[] key, int length, long pointer, boolean unique) {
        RecordPointer.checked(pointer);
        LeafEditor.checkLength(length);
        try {
            LeafEditor edit = beginChange();
            Page leaf = leafFor(key, length);
            if (finder.found() < 0) {
                pager.unpin(leaf);
                edit.addKey(leaf.number(), ~finder.found(), pointer);
                return true;
            }
            if (unique) {
                pager.unpin(leaf);
                return false;
            }
            return edit.addPointer(leaf, finder.found(), pointer);
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /** Takes a pointer from a key, which goes with its last pointer. Returns false if the pair is absent. */
    public boolean remove(byte[] key, int length, long pointer) {
        try {
            LeafEditor edit = beginChange();
            Page leaf = leafFor(key, length);
            if (finder.found() < 0 || !RecordPointer.isValid(pointer)) {
                pager.unpin(leaf);
                return false;
            }
            return edit.removePointer(leaf, finder.found(), pointer);
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /** Follows a row that has moved. Returns false if the key lacks {@code from}; it must not have {@code to} yet. */
    public boolean repoint(byte[] key, int length, long from, long to) {
        RecordPointer.checked(to);
        try {
            int located = locatedLeaf;
            LeafEditor edit = beginChange();
            Page leaf = leafFor(key, length);
            if (finder.found() < 0 || !RecordPointer.isValid(from)) {
                pager.unpin(leaf);
                return false;
            }
            if (Entry.canOverwritePointer(leaf.bytes(), Node.entry(leaf.bytes(), finder.found()), to)) {
                locatedLeaf = located;
            }
            return edit.repoint(leaf, finder.found(), from, to);
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /**
     * As {@link #find}; for an absent key it also remembers the place where the key belongs, for {@link #pointerBefore}
     * and {@link #insertLocated}.
     */
    public long locate(byte[] key, int length) {
        LeafEditor.checkLength(length);
        try {
            Page leaf = leafFor(key, length);
            byte[] bytes = leaf.bytes();
            long pointer = leastPointer(bytes, finder.found());
            locatedLeaf = finder.found() < 0 ? leaf.number() : Pager.NO_PAGE;
            locatedSlot = ~finder.found();
            locatedEpoch = pager.epoch();
            locatedBefore = inlinePointer(bytes, locatedSlot - 1);
            pager.unpin(leaf);
            return pointer;
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /** Straight after locating an absent key: the least pointer of the key before it, or none. */
    public long pointerBefore() {
        if (!isLocated()) {
            throw new IllegalStateException("no absent key has just been located");
        }
        if (locatedBefore != RecordPointer.NONE) {
            return locatedBefore;
        }
        try {
            Page leaf = pager.pin(locatedLeaf);
            int slot = locatedSlot - 1;
            if (slot < 0 && Node.previous(leaf.bytes()) != Pager.NO_PAGE) {
                leaf = finder.stepAside(leaf, true);
                slot = Node.count(leaf.bytes()) - 1;
            }
            long pointer = leastPointer(leaf.bytes(), slot);
            pager.unpin(leaf);
            return pointer;
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /**
     * Adds the absent key that was last located. Any calls on this handle may come between the two: repointing keeps
     * the place, and other changes cost a second descent.
     */
    public void insertLocated(byte[] key, int length, long pointer) {
        if (!isLocated()) {
            if (!insertUnique(key, length, pointer)) {
                throw new RowanException(SqlState.INTERNAL_ERROR, "a key that was located as absent is in the index");
            }
            return;
        }
        RecordPointer.checked(pointer);
        try {
            int leaf = locatedLeaf;
            LeafEditor edit = beginChange();
            searchKey.set(key, length);
            edit.addKey(leaf, locatedSlot, pointer);
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    private boolean isLocated() {
        return locatedLeaf != Pager.NO_PAGE && locatedEpoch == pager.epoch();
    }

    /**
     * The least pointers of up to {@code count} keys, spread evenly over the leaves and in key order. The choice is
     * repeatable, and the pages are not counted or traced.
     */
    public long[] sample(int count) {
        try {
            return new Sampler(pager, finder).sample(count);
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(root(), e);
        }
    }

    /** A closed cursor, to be opened any number of times. It survives changes that are made through this handle. */
    public Cursor cursor() {
        return new Cursor(this);
    }

    /** Starts filling this tree, which must be empty, from sorted pairs. */
    public Loader loader() {
        return new Loader(this);
    }

    /** Empties the tree, and frees every page but the root. */
    public void clear() {
        LeafEditor edit = beginChange();
        TreeWalk.childrenFirst(pager, finder, (page, node) -> {
            edit.freeContents(node);
            if (page != root()) {
                pager.free(page);
            }
        });
        Page root = pager.pinForWrite(root());
        Node.format(root.bytes(), finder.isDirectory(), 0);
        pager.unpin(root);
    }

    /** Frees every page. */
    public void drop() {
        clear();
        pager.free(root());
    }

    Finder finder() {
        return finder;
    }

    Page leafFor(byte[] key, int length) {
        searchKey.set(key, length);
        return finder.leafFor(searchKey);
    }

    /** Gets ready for entries to move. */
    LeafEditor beginChange() {
        locatedLeaf = Pager.NO_PAGE;
        parkCursorsExcept(null);
        if (editor == null) {
            editor = new LeafEditor(pager, layout, finder, searchKey);
        }
        return editor;
    }

    void parkCursorsExcept(@Nullable Cursor busy) {
        for (int i = pinningCursors.size() - 1; i >= 0; i--) {
            Cursor cursor = pinningCursors.get(i);
            if (cursor != busy) {
                cursor.park();
            }
        }
    }

    /** The cursors that hold pins. Each adds and removes itself. */
    List<Cursor> pinningCursors() {
        return pinningCursors;
    }

    /** None if the leaf has no such slot. */
    private long leastPointer(byte[] leaf, int slot) {
        long pointer = inlinePointer(leaf, slot);
        if (pointer == RecordPointer.NONE && slot >= 0 && slot < Node.count(leaf)) {
            Page bucket = Bucket.pin(pager, Entry.firstBucket(leaf, Node.entry(leaf, slot)), RecordPointer.NONE);
            pointer = Bucket.pointer(bucket.bytes(), 0);
            pager.unpin(bucket);
        }
        return pointer;
    }

    /** None if the leaf has no such slot, or if its pointers are in buckets. */
    private static long inlinePointer(byte[] leaf, int slot) {
        if (slot < 0 || slot >= Node.count(leaf)) {
            return RecordPointer.NONE;
        }
        int entry = Node.entry(leaf, slot);
        return Entry.form(leaf, entry) == Entry.BUCKETS ? RecordPointer.NONE : Entry.inlinePointer(leaf, entry, 0);
    }
}
