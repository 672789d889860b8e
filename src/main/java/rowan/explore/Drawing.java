package rowan.explore;

import java.util.List;
import rowan.storage.Pager;

/**
 * The part of a tree that is in sight.
 *
 * @param order 0 if nodes fill by bytes
 * @param moreData how many other data pages the keys in sight point to
 */
record Drawing(String name, String title, int height, int order, Node root, List<DataPage> data, int moreData) {
    enum Kind {
        INTERNAL,
        LEAF,
        /** Not read until it is asked for. */
        CLOSED,
        /** Not yet allocated, not in the trace, or damaged. */
        UNKNOWN
    }

    /**
     * A node.
     *
     * @param count all its keys
     * @param from the slot of the first key in sight
     * @param children one more than the keys in sight
     * @param previous the leaf before, or 0
     * @param next the leaf after, or 0
     */
    record Node(int page, Kind kind, int count, int from, List<Key> keys, List<Node> children, int previous, int next) {
        static Node stub(int page, Kind kind) {
            return new Node(page, kind, 0, 0, List.of(), List.of(), Pager.NO_PAGE, Pager.NO_PAGE);
        }
    }

    /**
     * A key. In a leaf it has either pointers or a chain of buckets.
     *
     * @param pointers the first few, as text
     * @param data the pages that they all lead to
     */
    record Key(String text, boolean marked, String pointers, List<Integer> data, List<Bucket> chain) {}

    /** @param next the bucket after it, which need not be in sight, or 0 */
    record Bucket(int page, int pointers, int next, List<Integer> data) {}

    /** @param count all its rows, of which a few are in sight */
    record DataPage(int page, int count, List<Row> rows) {}

    record Row(int index, String text, boolean marked) {}
}
