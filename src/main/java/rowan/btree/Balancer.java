package rowan.btree;

import rowan.storage.Page;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * Puts entries into nodes and takes them out, and keeps the tree balanced: a node that overflows splits, and one that
 * underflows merges with a sibling or takes entries from it. Either may spread upwards along the {@link Finder}'s path.
 *
 * <p>The root stays on its page. It grows by moving its entries down to a new child, and collapses by taking over those
 * of its only child.
 *
 * <p>Each method is handed a write pin, and releases it.
 */
final class Balancer {
    private final Pager pager;
    private final Layout layout;
    private final Finder finder;
    private final SearchKey key;
    private final EntryRun run;
    private final EntryBuilder separator;

    /** The tree keeps {@code key} set to the key that it is changing, which finds the path to the leaf again. */
    Balancer(Pager pager, Layout layout, Finder finder, SearchKey key) {
        this.pager = pager;
        this.layout = layout;
        this.finder = finder;
        this.key = key;
        run = new EntryRun(pager.pageSize(), layout);
        separator = new EntryBuilder(pager);
    }

    /**
     * Adds an entry to a node.
     *
     * @param appending whether this is the end of the tree and more is likely to follow, so that a split should leave
     *     the old node full
     */
    void insert(Page node, int slot, EntryBuilder entry, boolean appending) {
        byte[] bytes = node.bytes();
        if (Node.count(bytes) < layout.mostKeys() && Node.hasGapFor(bytes, entry.size())) {
            Node.insert(bytes, slot, entry.bytes(), 0, entry.size());
            pager.unpin(node);
            return;
        }
        run.clear();
        run.addSlots(bytes, 0, slot);
        run.add(entry.bytes(), 0, entry.size());
        run.addSlots(bytes, slot, Node.count(bytes));
        if (run.fits(0, run.count())) {
            run.fill(bytes, 0, run.count());
            pager.unpin(node);
        } else {
            ensurePath(node);
            split(node.number() == finder.root() ? growRoot(node) : node, appending);
        }
    }

    void replace(Page node, int slot, EntryBuilder entry, boolean appending) {
        byte[] bytes = node.bytes();
        int oldSize = Entry.size(bytes, Node.entry(bytes, slot));
        if (entry.size() > oldSize) {
            ensurePathIfEmptied(node);
            Node.remove(bytes, slot);
            insert(node, slot, entry, appending);
            return;
        }
        Node.overwrite(bytes, slot, entry.bytes(), entry.size());
        if (entry.size() < oldSize) {
            settle(node);
        } else {
            pager.unpin(node);
        }
    }

    void remove(Page node, int slot) {
        ensurePathIfEmptied(node);
        Node.remove(node.bytes(), slot);
        settle(node);
    }

    /** Mends a node that may have become too small. */
    void settle(Page node) {
        byte[] bytes = node.bytes();
        if (node.number() == finder.root()) {
            if (Node.count(bytes) == 0 && !Node.isLeaf(bytes)) {
                collapseRoot(bytes);
            }
        } else if (!layout.hasHalfItsKeys(bytes) && Node.usedBytes(bytes) < Node.capacity(bytes.length) / 2) {
            ensurePath(node);
            evenOutWithSibling(node);
            return;
        }
        pager.unpin(node);
    }

    private void ensurePath(Page node) {
        if (Node.isLeaf(node.bytes())) {
            finder.ensurePath(node.number(), key);
        }
    }

    /** A descent takes an empty leaf for damage, so it has to come before the last entry goes. */
    private void ensurePathIfEmptied(Page node) {
        if (Node.count(node.bytes()) == 1) {
            ensurePath(node);
        }
    }

    /** Gives the root a single new child, at the root's old level, and returns that. */
    private Page growRoot(Page root) {
        byte[] bytes = root.bytes();
        int level = Node.level(bytes);
        Page child = allocate(level);
        System.arraycopy(bytes, 0, child.bytes(), 0, Node.SLOTS);
        Node.format(bytes, finder.isDirectory(), level + 1);
        Node.setFirstChild(bytes, child.number());
        finder.setPath(level + 1, root.number(), 0);
        pager.unpin(root);
        return child;
    }

    private void collapseRoot(byte[] root) {
        int only = Node.child(root, 0);
        Page child = finder.checked(pager.pin(only), Node.level(root) - 1);
        System.arraycopy(child.bytes(), 0, root, 0, Node.heapEnd(root));
        pager.unpin(child);
        pager.free(only);
    }

    /** Deals the run out between a node and a new one to its right. */
    private void split(Page left, boolean appending) {
        int level = Node.level(left.bytes());
        int promoted = Math.min(level, 1);
        Page right = allocate(level);
        deal(left, right, appending ? run.count() - 1 - promoted : run.evenCut(promoted));
        if (level == 0) {
            link(right, Node.next(left.bytes()));
            Node.setNext(left.bytes(), right.number());
            Node.setPrevious(right.bytes(), left.number());
        }
        pager.note(Trace.Action.SPLIT, left.number(), right.number());
        pager.unpin(left);
        pager.unpin(right);
        insert(pager.pinForWrite(finder.pathPage(level + 1)), finder.pathChild(level + 1), separator, appending);
    }

    /** Pairs a node with its left sibling, or the first child with its right one. */
    private void evenOutWithSibling(Page node) {
        int level = Node.level(node.bytes());
        Page parent = pager.pinForWrite(finder.pathPage(level + 1));
        boolean isFirst = finder.pathChild(level + 1) == 0;
        int slot = isFirst ? 0 : finder.pathChild(level + 1) - 1;
        int other = Node.child(parent.bytes(), isFirst ? 1 : slot);
        if (other == node.number()) {
            throw Damage.at(parent.number(), "it has page " + other + " as two of its children");
        }
        Page sibling = finder.checked(pager.pinForWrite(other), level);
        Page left = isFirst ? node : sibling;
        Page right = isFirst ? sibling : node;

        run.clear();
        run.addSlots(left.bytes(), 0, Node.count(left.bytes()));
        int oldSeparator = Node.entry(parent.bytes(), slot);
        if (level == 0) {
            Entry.freeKey(pager, parent.bytes(), oldSeparator);
        } else {
            separator.moveKey(parent.bytes(), oldSeparator);
            separator.child(Node.child(right.bytes(), 0));
            run.add(separator.bytes(), 0, separator.size());
        }
        run.addSlots(right.bytes(), 0, Node.count(right.bytes()));

        if (run.fits(0, run.count())) {
            merge(left, right);
            remove(parent, slot);
        } else {
            deal(left, right, run.evenCut(Math.min(level, 1)));
            pager.note(Trace.Action.REDISTRIBUTE, left.number(), right.number());
            pager.unpin(left);
            pager.unpin(right);
            replace(parent, slot, separator, false);
        }
    }

    private void merge(Page left, Page right) {
        int emptied = right.number();
        run.fill(left.bytes(), 0, run.count());
        if (Node.isLeaf(left.bytes())) {
            link(left, Node.next(right.bytes()));
        }
        pager.note(Trace.Action.MERGE, left.number(), emptied);
        pager.unpin(left);
        pager.unpin(right);
        pager.free(emptied);
    }

    /**
     * Fills two nodes from the run, and builds the separator between them. That is a copy of the right leaf's first
     * key; between internal nodes the key itself moves up.
     */
    private void deal(Page left, Page right, int cut) {
        byte[] bytes = right.bytes();
        run.fill(left.bytes(), 0, cut);
        if (Node.isLeaf(bytes)) {
            run.fill(bytes, cut, run.count());
            separator.copyKey(bytes, Node.entry(bytes, 0));
        } else {
            // The promoted entry passes through the right node, which keeps its child.
            run.fill(bytes, cut, cut + 1);
            separator.moveKey(bytes, Node.entry(bytes, 0));
            Node.setFirstChild(bytes, Node.child(bytes, 1));
            run.fill(bytes, cut + 1, run.count());
        }
        separator.child(right.number());
    }

    private void link(Page leaf, int next) {
        Node.setNext(leaf.bytes(), next);
        if (next != Pager.NO_PAGE) {
            Page follower = finder.checked(pager.pinForWrite(next), 0);
            Node.setPrevious(follower.bytes(), leaf.number());
            pager.unpin(follower);
        }
    }

    private Page allocate(int level) {
        Page node = pager.allocate(Node.kind(finder.isDirectory(), level));
        Node.format(node.bytes(), finder.isDirectory(), level);
        return node;
    }
}
