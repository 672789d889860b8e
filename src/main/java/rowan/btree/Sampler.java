package rowan.btree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;

/** Picks pointers from all over a tree, for the planner's statistics. It reads only the leaves that it picks from. */
final class Sampler {
    /** Fixed, so that the same tree gives the same sample, and so the same plans. */
    private static final long SEED = 1;

    private final Pager pager;
    private final Finder finder;
    private final List<Integer> leaves = new ArrayList<>();

    Sampler(Pager pager, Finder finder) {
        this.pager = pager;
        this.finder = finder;
    }

    long[] sample(int count) {
        listLeaves(finder.checkedRoot(pager.peek(finder.root())));
        SplittableRandom random = new SplittableRandom(SEED);
        long[] sample = new long[count];
        int taken = 0;
        for (int i = 0; i < leaves.size(); i++) {
            int wanted = (int) ((i + 1L) * count / leaves.size()) - taken;
            if (wanted > 0) {
                Page leaf = finder.checked(pager.peek(leaves.get(i)), 0);
                int entries = Node.count(leaf.bytes());
                // Each slot is taken with the chance that leaves just enough for the slots after it.
                for (int slot = 0; slot < entries && wanted > 0; slot++) {
                    if (random.nextInt(entries - slot) < wanted) {
                        sample[taken++] = leastPointer(leaf.bytes(), Node.entry(leaf.bytes(), slot));
                        wanted--;
                    }
                }
                pager.unpin(leaf);
            }
        }
        return Arrays.copyOf(sample, taken);
    }

    private void listLeaves(Page page) {
        byte[] node = page.bytes();
        if (leaves.size() > pager.pageCount()) {
            throw Damage.at(finder.root(), "its index has more leaves than the file has pages");
        }
        if (Node.isLeaf(node)) {
            leaves.add(page.number());
        } else {
            for (int child = 0; child <= Node.count(node); child++) {
                if (Node.level(node) == 1) {
                    leaves.add(Node.child(node, child));
                } else {
                    listLeaves(finder.checked(pager.peek(Node.child(node, child)), Node.level(node) - 1));
                }
            }
        }
        pager.unpin(page);
    }

    private long leastPointer(byte[] leaf, int entry) {
        if (Entry.form(leaf, entry) != Entry.BUCKETS) {
            return Entry.inlinePointer(leaf, entry, 0);
        }
        Page bucket = pager.peek(Entry.firstBucket(leaf, entry), PageKind.BUCKET);
        long pointer = Bucket.pointer(bucket.bytes(), 0);
        pager.unpin(bucket);
        return pointer;
    }
}
