package rowan.btree;

import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * How a tree fills its nodes. The tree does not store this: its owner does, and passes it to each handle.
 *
 * @param order the most pointers in a node, which then holds one key fewer; 0 fills nodes by bytes alone
 * @param bucketPerKey whether even a key with one pointer gets a bucket page
 */
public record Layout(int order, boolean bucketPerKey) {
    public static final int LEAST_ORDER = 3;
    public static final int GREATEST_ORDER = 65_535;
    public static final Layout BYTES = new Layout(0, false);

    public Layout {
        if (order != 0) {
            checkOrder(order);
        }
    }

    public static Layout ofOrder(int order) {
        checkOrder(order);
        return new Layout(order, false);
    }

    /**
     * The order is one less than the number of pairs of a largest key and a page number that fit in a page.
     *
     * @param largestKeySize in bytes, or 0 where keys have no bound, and so nodes no cap
     */
    public static Layout textbook(int pageSize, int largestKeySize, boolean unique) {
        long pairs = pageSize / (Math.max(largestKeySize, 0) + (long) Integer.BYTES);
        return new Layout(largestKeySize <= 0 ? 0 : (int) Math.max(LEAST_ORDER, pairs - 1), !unique);
    }

    private static void checkOrder(int order) {
        if (order < LEAST_ORDER || order > GREATEST_ORDER) {
            throw new RowanException(
                    SqlState.INVALID_ARGUMENT,
                    "order " + order + " is not between " + LEAST_ORDER + " and " + GREATEST_ORDER);
        }
    }

    int mostKeys() {
        return order == 0 ? Integer.MAX_VALUE : order - 1;
    }

    /** Whether a node is half full by count: it has half its keys, for a leaf, or else half its children. */
    boolean hasHalfItsKeys(byte[] node) {
        return order != 0 && Node.count(node) >= (Node.isLeaf(node) ? order : order - 1) / 2;
    }

    /** The share of a node that is in use, by bytes or by count, whichever is nearer its limit. */
    double fill(byte[] node) {
        double byBytes = (double) Node.usedBytes(node) / Node.capacity(node.length);
        return order == 0 ? byBytes : Math.max(byBytes, (double) Node.count(node) / mostKeys());
    }
}
