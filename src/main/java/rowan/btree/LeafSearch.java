package rowan.btree;

import rowan.storage.Page;

/**
 * Searches the leaf that a descent has come to, which in a large tree is not in the processor's cache. There each probe
 * of a binary search would wait for memory in turn.
 *
 * <p>If keys are evenly spaced, as serial numbers are, then a key's distance from the separators on either side of the
 * leaf tells its slot. While such guesses prove good, only the slots around them are read. Otherwise the whole leaf is
 * fetched at once.
 */
final class LeafSearch {
    private static final int NEAR = 3;

    /** The first 8 bytes of the nearest separators that the descent has passed between. */
    private long below;

    private long above;
    private boolean lastGuessWasNear;

    /** Notes that the descent goes on to this child of an internal node. */
    void narrow(byte[] node, int child) {
        if (child > 0) {
            below = SearchKey.head(node, Node.entry(node, child - 1));
        }
        if (child < Node.count(node)) {
            above = SearchKey.head(node, Node.entry(node, child));
        }
    }

    /** As {@link SearchKey#search}. The answer does not depend on the guess, which is wild at a tree's edges. */
    int find(SearchKey key, Page leaf) {
        byte[] bytes = leaf.bytes();
        int count = Node.count(bytes);
        double share = (double) (key.head() - below) / (above - below);
        int guess = Math.max(0, Math.min(count - 1, (int) (share * count + 0.5)));
        if (lastGuessWasNear) {
            int low = Math.max(0, guess - NEAR);
            int high = Math.min(count - 1, guess + NEAR);
            int found = key.search(bytes, low, high);
            if (found >= 0 || ((~found > low || low == 0) && (~found <= high || high == count - 1))) {
                return found;
            }
        }
        leaf.prefetch();
        int found = key.search(bytes);
        lastGuessWasNear = Math.abs(SearchKey.ceiling(found) - guess) < NEAR;
        return found;
    }
}
