package rowan.table;

import java.util.List;
import rowan.btree.BTree;
import rowan.btree.Layout;
import rowan.storage.Pager;
import rowan.value.Type;

/**
 * What an index holds, and where.
 *
 * @param root the page of its root, which never changes
 * @param order the most pointers in a node, or 0 to fill nodes by bytes
 * @param textbook whether each key gets a bucket page, unless the index is unique
 */
public record IndexLayout(int root, List<KeyColumn> key, boolean unique, int order, boolean textbook) {
    public IndexLayout {
        key = List.copyOf(key);
    }

    public IndexLayout withRoot(int page) {
        return new IndexLayout(page, key, unique, order, textbook);
    }

    /** A new handle on the index's tree. */
    public BTree tree(Pager pager) {
        return new BTree(pager, root, new Layout(order, textbook && !unique));
    }

    /** The order that the textbook's formula gives for keys of these types, or 0 if they have no largest size. */
    public static int textbookOrder(int pageSize, List<Type> keyTypes) {
        long largestKey = 0;
        for (Type type : keyTypes) {
            long size = textbookSize(type);
            if (size == 0) {
                return 0;
            }
            largestKey += size;
        }
        return Layout.textbook(pageSize, (int) Math.min(largestKey, pageSize), true)
                .order();
    }

    private static long textbookSize(Type type) {
        return switch (type.kind()) {
            case NULL, BOOLEAN -> 1;
            case SMALLINT -> 2;
            case INTEGER, DATE -> 4;
            case BIGINT, DOUBLE, TIME, TIMESTAMP -> 8;
            case DECIMAL -> type.size() == 0 ? 0 : type.size() / 2 + 1;
            case CHAR, VARCHAR -> 2L * type.size();
            case TEXT, BLOB, INTERVAL -> 0;
        };
    }
}
