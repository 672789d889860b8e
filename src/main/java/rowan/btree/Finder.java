package rowan.btree;

import rowan.storage.Page;
import rowan.storage.Pager;

/**
 * Finds the leaf for a key, and records the path to it for splits and merges to go back up.
 *
 * <p>Once two searches in a row have ended on the same leaf, the next one tries that leaf first. That makes appends and
 * sorted runs cost one page each, and costs scattered keys nothing. A remembered leaf is still a leaf of this tree so
 * long as no page has been freed, and its own keys then show whether another key belongs in it.
 */
final class Finder {
    private final Pager pager;
    private final boolean directory;
    private final LeafSearch leafSearch = new LeafSearch();
    private int root;

    /** By level: the node on the path, and which of its children the path takes. */
    private final int[] pathPages = new int[Node.HIGHEST_LEVEL + 2];

    private final int[] pathChildren = new int[Node.HIGHEST_LEVEL + 2];

    private int found;
    private int recentLeaf;
    private long recentFreeCount;
    private boolean inRun;

    Finder(Pager pager, int root, boolean directory) {
        this.pager = pager;
        this.root = root;
        this.directory = directory;
    }

    int root() {
        return root;
    }

    /** Turns to another tree of the same sort. */
    void setRoot(int page) {
        if (page != root) {
            root = page;
            inRun = false;
        }
    }

    boolean isDirectory() {
        return directory;
    }

    /** Pins the leaf where a key is or belongs; {@link #found} then tells the slot. */
    Page leafFor(SearchKey key) {
        if (inRun && recentFreeCount == pager.freeCount() && !pager.isTracing()) {
            Page leaf = pager.pin(recentLeaf);
            if (belongsIn(leaf.bytes(), key)) {
                forgetPath();
                return leaf;
            }
            pager.unpin(leaf);
        }
        Page leaf = descend(key);
        boolean isCached = leaf.number() == recentLeaf || leaf.number() == root;
        found = isCached ? key.search(leaf.bytes()) : leafSearch.find(key, leaf);
        remember(leaf.number(), leaf.number() == recentLeaf);
        return leaf;
    }

    /** As {@link SearchKey#search}, for the last {@link #leafFor}. */
    int found() {
        return found;
    }

    /** Has the next search try this leaf first. */
    void expect(int leaf) {
        remember(leaf, true);
    }

    private void remember(int leaf, boolean tryFirst) {
        inRun = tryFirst && leaf != root;
        recentLeaf = leaf;
        recentFreeCount = pager.freeCount();
    }

    private boolean belongsIn(byte[] leaf, SearchKey key) {
        int count = Node.count(leaf);
        if (key.compareTo(leaf, Node.entry(leaf, count - 1)) > 0) {
            found = ~count;
            return Node.next(leaf) == Pager.NO_PAGE;
        }
        found = key.searchFrom(leaf, SearchKey.ceiling(found));
        return found != ~0 || Node.previous(leaf) == Pager.NO_PAGE;
    }

    private Page descend(SearchKey key) {
        pager.noteSearch(key.bytes(), key.length());
        Page node = checkedRoot(pager.pin(root));
        for (int level = Node.level(node.bytes()); level > 0; level--) {
            int child = key.childIn(node.bytes());
            setPath(level, node.number(), child);
            leafSearch.narrow(node.bytes(), child);
            node = stepDown(node, child);
        }
        pathPages[0] = node.number();
        return node;
    }

    /** Pins the leaf at the right edge. */
    Page lastLeaf() {
        Page node = checkedRoot(pager.pin(root));
        while (!Node.isLeaf(node.bytes())) {
            node = stepDown(node, Node.count(node.bytes()));
        }
        return node;
    }

    private Page stepDown(Page parent, int number) {
        int child = Node.child(parent.bytes(), number);
        int level = Node.level(parent.bytes()) - 1;
        pager.unpin(parent);
        return checked(pager.pin(child), level);
    }

    /** Trades a pinned leaf for the one after or before it, which must exist. */
    Page stepAside(Page leaf, boolean backward) {
        int from = leaf.number();
        int to = backward ? Node.previous(leaf.bytes()) : Node.next(leaf.bytes());
        pager.unpin(leaf);
        Page sibling = checked(pager.pin(to), 0);
        if ((backward ? Node.next(sibling.bytes()) : Node.previous(sibling.bytes())) != from) {
            pager.unpin(sibling);
            throw Damage.at(to, "it does not link back to leaf " + from);
        }
        return sibling;
    }

    Page checkedRoot(Page node) {
        return checked(node, Math.min(Node.level(node.bytes()), Node.HIGHEST_LEVEL));
    }

    /** Since each step down must lose exactly one level, no descent can go round in a circle. */
    Page checked(Page node, int level) {
        byte[] bytes = node.bytes();
        if (bytes[0] != Node.kind(directory, level).marker()
                || Node.level(bytes) != level
                || (Node.count(bytes) == 0 && (level > 0 || node.number() != root))) {
            int page = node.number();
            pager.unpin(node);
            throw Damage.at(page, "it is not a node at level " + level + " of the index at page " + root);
        }
        return node;
    }

    /** Makes the path lead to a leaf, which a search for the key may have reached by the short cut. */
    void ensurePath(int leaf, SearchKey key) {
        if (pathPages[0] != leaf) {
            pager.unpin(descend(key));
            if (pathPages[0] != leaf) {
                throw Damage.at(leaf, "its keys are not where the nodes above it lead");
            }
        }
    }

    void forgetPath() {
        pathPages[0] = Pager.NO_PAGE;
    }

    void setPath(int level, int page, int child) {
        pathPages[level] = page;
        pathChildren[level] = child;
    }

    int pathPage(int level) {
        return pathPages[level];
    }

    int pathChild(int level) {
        return pathChildren[level];
    }
}
