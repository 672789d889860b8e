package rowan.btree;

import java.util.DoubleSummaryStatistics;
import rowan.storage.Page;
import rowan.storage.Pager;

/**
 * The shape of a tree, from a walk over all its nodes and buckets.
 *
 * @param order 0 where nodes fill by bytes alone
 * @param height the number of levels: 1 for a lone leaf
 */
public record TreeStatistics(
        int order,
        int height,
        long keys,
        long pointers,
        Pages internal,
        Pages leaves,
        Pages buckets,
        Pages directories,
        long overflowPages) {

    /** The pages of one kind. A node's fill is by bytes or by count, whichever is greater; with no pages it is 0. */
    public record Pages(long count, double leastFill, double meanFill, double greatestFill) {
        private static Pages of(DoubleSummaryStatistics fills) {
            return fills.getCount() == 0
                    ? new Pages(0, 0, 0, 0)
                    : new Pages(fills.getCount(), fills.getMin(), fills.getAverage(), fills.getMax());
        }
    }

    public static TreeStatistics of(BTree tree) {
        Census census = new Census(tree.pager(), tree.layout());
        TreeWalk.childrenFirst(tree.pager(), tree.finder(), census);
        return new TreeStatistics(
                tree.layout().order(),
                census.height,
                census.keys,
                census.pointers,
                Pages.of(census.internal),
                Pages.of(census.leaves),
                Pages.of(census.buckets),
                Pages.of(census.directories),
                census.overflowPages);
    }

    private static final class Census implements TreeWalk.Visitor {
        private final Pager pager;
        private final Layout layout;
        private final DoubleSummaryStatistics internal = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics leaves = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics buckets = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics directories = new DoubleSummaryStatistics();
        private int height;
        private long keys;
        private long pointers;
        private long overflowPages;

        Census(Pager pager, Layout layout) {
            this.pager = pager;
            this.layout = layout;
        }

        @Override
        public void visit(int page, byte[] node) {
            height = Math.max(height, Node.level(node) + 1);
            (Node.isLeaf(node) ? leaves : internal).accept(layout.fill(node));
            for (int slot = 0; slot < Node.count(node); slot++) {
                int entry = Node.entry(node, slot);
                if (Entry.isSpilled(node, entry)) {
                    overflowPages += 1 + (Entry.spilledLength(node, entry) - 1L) / Overflow.capacity(node.length);
                }
                if (Node.isLeaf(node)) {
                    keys++;
                    pointers += Entry.inlineCount(node, entry);
                    if (Entry.form(node, entry) == Entry.BUCKETS) {
                        visitBuckets(Entry.firstBucket(node, entry), Entry.directory(node, entry));
                    }
                }
            }
        }

        private void visitBuckets(int first, int directory) {
            long greatest = RecordPointer.NONE;
            for (int page = first; page != Pager.NO_PAGE; ) {
                Page bucket = Bucket.pin(pager, page, greatest);
                int count = Bucket.count(bucket.bytes());
                pointers += count;
                buckets.accept((double) count / Bucket.capacity(pager.pageSize()));
                greatest = Bucket.pointer(bucket.bytes(), count - 1);
                page = Bucket.next(bucket.bytes());
                pager.unpin(bucket);
            }
            if (directory != Pager.NO_PAGE) {
                TreeWalk.childrenFirst(
                        pager,
                        new Finder(pager, directory, true),
                        (page, node) -> directories.accept(Layout.BYTES.fill(node)));
            }
        }
    }
}
