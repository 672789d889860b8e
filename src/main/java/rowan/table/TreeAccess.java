package rowan.table;

import rowan.btree.BTree;
import rowan.btree.Cursor;
import rowan.storage.Pager;

/** An index as one pager sees it. A plan keeps this between runs, as the tree remembers the leaf that it last used. */
record TreeAccess(Pager pager, BTree tree, Cursor cursor) {
    static TreeAccess of(Pager pager, IndexLayout index) {
        BTree tree = index.tree(pager);
        return new TreeAccess(pager, tree, tree.cursor());
    }
}
