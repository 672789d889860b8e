package rowan.btree;

import rowan.storage.Page;
import rowan.storage.Pager;

/** Visits each node of a tree once. Leaves must come in the order of their links, so damage cannot repeat a node. */
final class TreeWalk {
    /** Gets a copy of the node, which is not pinned. */
    interface Visitor {
        void visit(int page, byte[] node);
    }

    private final Pager pager;
    private final Finder finder;
    private final Visitor visitor;
    private int lastLeaf = Pager.NO_PAGE;

    private TreeWalk(Pager pager, Finder finder, Visitor visitor) {
        this.pager = pager;
        this.finder = finder;
        this.visitor = visitor;
    }

    static void childrenFirst(Pager pager, Finder finder, Visitor visitor) {
        try {
            new TreeWalk(pager, finder, visitor).walk(finder.checkedRoot(pager.pin(finder.root())));
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(finder.root(), e);
        }
    }

    private void walk(Page pinned) {
        int page = pinned.number();
        byte[] node = pinned.bytes().clone();
        pager.unpin(pinned);
        if (Node.isLeaf(node)) {
            if (Node.previous(node) != lastLeaf) {
                throw Damage.at(page, "it does not link back to leaf " + lastLeaf);
            }
            lastLeaf = page;
        } else {
            for (int child = 0; child <= Node.count(node); child++) {
                walk(finder.checked(pager.pin(Node.child(node, child)), Node.level(node) - 1));
            }
        }
        visitor.visit(page, node);
    }
}
