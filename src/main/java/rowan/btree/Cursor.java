package rowan.btree;

import org.jspecify.annotations.Nullable;
import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Goes through the pairs of a key and a pointer in a range. Keys ascend or descend; within a key, pointers ascend.
 *
 * <p>A cursor pins the leaf that it is on. Before the tree changes, it <em>parks</em> its cursors: each copies its key
 * and lets go of its pages. The next step then searches for the first pair past that key and pointer, wherever splits
 * and merges have put it.
 */
public final class Cursor implements AutoCloseable {
    private enum State {
        CLOSED,
        OPENED,
        ON_LEAF,
        PARKED
    }

    private final BTree tree;
    private final Pager pager;
    private final Finder finder;
    private final PointerWalk pointers;

    /** The bound that the cursor moves towards. */
    private final SearchKey limit;

    private State state = State.CLOSED;
    private long epoch;
    private boolean descending;
    private boolean limited;

    /** Null when the cursor is open on one key, which is then the copied key. */
    private @Nullable KeyRange range;

    private @Nullable Page leaf;
    private int slot;
    private int leavesVisited;
    private long pointer;
    private boolean deleted;

    private byte[] keyBytes;
    private int keyOffset;
    private int keyLength;
    private byte[] copiedKey = new byte[16];

    Cursor(BTree tree) {
        this.tree = tree;
        pager = tree.pager();
        finder = tree.finder();
        pointers = new PointerWalk(pager);
        limit = new SearchKey(pager);
        keyBytes = copiedKey;
    }

    /** Starts before the first pair of a range, which must not change while the cursor is open. */
    public void open(KeyRange keys, boolean backward) {
        reset(keys, backward);
        KeyRange.Bound end = backward ? keys.low : keys.high;
        limited = backward ? end.length > 0 : !end.aboveAll;
        limit.set(end.bytes, end.length);
    }

    /** Starts before the first pointer of one whole key. */
    public void openAt(byte[] key, int length) {
        reset(null, false);
        limited = false;
        copyKey(key, 0, length);
    }

    private void reset(@Nullable KeyRange keys, boolean backward) {
        close();
        range = keys;
        descending = backward;
        epoch = pager.epoch();
        state = State.OPENED;
    }

    /** Moves to the next pair. At the end it returns false, and the cursor is closed. */
    public boolean next() {
        if (state == State.CLOSED) {
            return false;
        }
        checkEpoch();
        try {
            Page current = leaf;
            boolean moved;
            if (current != null) {
                moved = pointers.next(current.bytes()) || (range != null && enter(current, step(slot)));
            } else {
                moved = state == State.OPENED ? seekFirst() : resume();
            }
            if (moved) {
                pointer = pointers.pointer();
                deleted = false;
            } else {
                close();
            }
            return moved;
        } catch (IndexOutOfBoundsException e) {
            close();
            throw Damage.outOfBounds(tree.root(), e);
        }
    }

    private int step(int from) {
        return descending ? from - 1 : from + 1;
    }

    private boolean seekFirst() {
        if (range == null) {
            Page found = hold(tree.leafFor(copiedKey, keyLength));
            return finder.found() >= 0 && enter(found, finder.found());
        }
        if (range.low.aboveAll) {
            return false;
        }
        if (pager.isTracing()) {
            pager.noteScan(range.forTrace(descending));
        }
        KeyRange.Bound start = descending ? range.high : range.low;
        if (start.aboveAll) {
            Page last = hold(finder.lastLeaf());
            return enter(last, Node.count(last.bytes()) - 1);
        }
        Page found = hold(tree.leafFor(start.bytes, start.length));
        return enterBeside(found, SearchKey.ceiling(finder.found()));
    }

    private boolean resume() {
        Page found = hold(tree.leafFor(copiedKey, keyLength));
        int place = finder.found();
        if (place < 0) {
            return range != null && enterBeside(found, ~place);
        }
        slot = place;
        pointers.startAfter(found.bytes(), Node.entry(found.bytes(), slot), pointer);
        return pointers.next(found.bytes()) || (range != null && enter(found, step(slot)));
    }

    private Page hold(Page found) {
        leaf = found;
        leavesVisited = 0;
        state = State.ON_LEAF;
        tree.pinningCursors().add(this);
        return found;
    }

    /** Moves on from the gap that lies before a slot. */
    private boolean enterBeside(Page current, int gap) {
        return enter(current, descending ? gap - 1 : gap);
    }

    /** Moves to the first pointer of a slot, or of the nearest entry of the next leaf if the slot is off the edge. */
    private boolean enter(Page current, int target) {
        byte[] bytes = current.bytes();
        slot = target;
        if (target < 0 || target >= Node.count(bytes)) {
            if ((descending ? Node.previous(bytes) : Node.next(bytes)) == Pager.NO_PAGE) {
                return false;
            }
            bytes = crossFrom(current).bytes();
            slot = descending ? Node.count(bytes) - 1 : 0;
        }
        int entry = Node.entry(bytes, slot);
        if (limited && (limit.compareTo(bytes, entry) > 0) == descending) {
            return false;
        }
        keyLength = Entry.keyLength(bytes, entry);
        if (Entry.isSpilled(bytes, entry)) {
            copiedKey = Entry.readKey(pager, bytes, entry, copiedKey);
            keyBytes = copiedKey;
            keyOffset = 0;
        } else {
            keyBytes = bytes;
            keyOffset = Entry.key(bytes, entry);
        }
        pointers.start(bytes, entry);
        if (!pointers.next(bytes)) {
            throw Damage.at(tree.root(), "a key of its index has no pointer");
        }
        return true;
    }

    private Page crossFrom(Page current) {
        if (++leavesVisited > pager.pageCount()) {
            throw Damage.at(current.number(), "the chain of leaves goes round in a circle");
        }
        // A damaged sibling leaves the cursor closed, and with no pin.
        forgetLeaf();
        state = State.CLOSED;
        int visited = leavesVisited;
        Page sibling = hold(finder.stepAside(current, descending));
        leavesVisited = visited;
        return sibling;
    }

    /** Has the next step go to the next key, unless the tree changes first. */
    public void skipRestOfKey() {
        pointers.stop();
    }

    /** Moves on by as many of the key's pointers as lie in the same page, up to {@code most}, and returns how many. */
    public int skipPointers(long most) {
        int skipped = leaf == null ? 0 : pointers.skip(leaf.bytes(), most);
        pointer = skipped == 0 ? pointer : pointers.pointer();
        return skipped;
    }

    public long pointer() {
        return pointer;
    }

    /** For a caller that will follow each pointer: lets the waits for the pages of a key's rows overlap. */
    public void prefetchTargets() {
        if (leaf != null) {
            pointers.prefetchTargets(leaf.bytes());
        }
    }

    /** The array that holds the key: usually the leaf itself, so it is good only until the next step or change. */
    public byte[] keyBytes() {
        return keyBytes;
    }

    public int keyOffset() {
        return keyOffset;
    }

    public int keyLength() {
        return keyLength;
    }

    /** Removes the current pair. The next step goes to the pair after it. */
    public void delete() {
        checkCurrent();
        park();
        if (!tree.remove(copiedKey, keyLength, pointer)) {
            throw gone();
        }
        deleted = true;
    }

    /** Replaces the current pair with one for another pointer. A key with several pointers may yield that one later. */
    public void repoint(long to) {
        checkCurrent();
        Page current = leaf;
        if (current != null && Entry.canOverwritePointer(current.bytes(), Node.entry(current.bytes(), slot), to)) {
            tree.parkCursorsExcept(this);
            boolean keyIsInLeaf = keyBytes == current.bytes();
            Page writable = pager.makeWritable(current);
            leaf = writable;
            keyBytes = keyIsInLeaf ? writable.bytes() : keyBytes;
            Entry.overwritePointer(writable.bytes(), Node.entry(writable.bytes(), slot), to);
            pointer = to;
            deleted = true;
            return;
        }
        boolean isLastOfKey = current != null && !pointers.next(current.bytes());
        park();
        if (!tree.repoint(copiedKey, keyLength, pointer, to)) {
            throw gone();
        }
        pointer = isLastOfKey ? Math.max(pointer, to) : pointer;
        deleted = true;
    }

    private void checkCurrent() {
        if (state == State.CLOSED || state == State.OPENED) {
            throw new RowanException(SqlState.INVALID_CURSOR_STATE, "the scan is not on an entry");
        }
        checkEpoch();
        if (deleted) {
            throw gone();
        }
    }

    private static RowanException gone() {
        return new RowanException(SqlState.INVALID_CURSOR_STATE, "the scan's current entry has been deleted");
    }

    private void checkEpoch() {
        if (epoch != pager.epoch()) {
            close();
            throw new RowanException(SqlState.INVALID_CURSOR_STATE, "the scan's transaction has ended or rolled back");
        }
    }

    void park() {
        if (leaf == null) {
            return;
        }
        if (epoch == pager.epoch()) {
            copyKey(keyBytes, keyOffset, keyLength);
            finder.expect(leaf.number());
        }
        release();
        state = State.PARKED;
    }

    private void copyKey(byte[] from, int offset, int length) {
        if (copiedKey.length < length) {
            copiedKey = new byte[Math.max(length, 2 * copiedKey.length)];
        }
        System.arraycopy(from, offset, copiedKey, 0, length);
        keyBytes = copiedKey;
        keyOffset = 0;
        keyLength = length;
    }

    /** Releases the cursor's pins. It can be opened again. */
    @Override
    public void close() {
        release();
        state = State.CLOSED;
    }

    private void release() {
        if (leaf == null) {
            return;
        }
        if (epoch == pager.epoch()) {
            pointers.stop();
            pager.unpin(leaf);
        } else {
            pointers.abandon();
        }
        forgetLeaf();
    }

    private void forgetLeaf() {
        leaf = null;
        tree.pinningCursors().remove(this);
    }
}
