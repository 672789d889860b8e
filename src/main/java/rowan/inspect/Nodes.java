package rowan.inspect;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Reads the nodes and buckets of a tree one at a time. Damage is an error, and never sends a walk round in a circle. */
public final class Nodes {
    private Nodes() {}

    public static PageView root(Pager pager, NamedTree tree) {
        PageView root = PageView.read(pager, tree.root());
        if (level(root) < 0) {
            throw damaged(tree.root(), "it is not the root of index " + tree.name());
        }
        return root;
    }

    public static PageView child(Pager pager, PageView.Internal parent, int page) {
        PageView child = PageView.read(pager, page);
        if (parent.level() == 0 || level(child) != parent.level() - 1) {
            throw damaged(page, "it is not one level below its parent, page " + parent.page());
        }
        return child;
    }

    /** 0 for a leaf, and -1 for what is no node. */
    public static int level(PageView view) {
        return view instanceof PageView.Internal internal ? internal.level() : view instanceof PageView.Leaf ? 0 : -1;
    }

    public static List<PageView.Key> keys(PageView node) {
        return node instanceof PageView.Internal internal
                ? internal.keys()
                : ((PageView.Leaf) node)
                        .entries().stream().map(PageView.Entry::key).toList();
    }

    /** Visits the first buckets of an entry's chain, in order. */
    public static void buckets(Pager pager, PageView.Entry entry, int most, Consumer<PageView.Bucket> visitor) {
        long greatest = RecordPointer.NONE;
        int page = entry.firstBucket();
        for (int seen = 0; seen < most && page != Pager.NO_PAGE; seen++) {
            if (!(PageView.read(pager, page) instanceof PageView.Bucket bucket)
                    || bucket.pointers().isEmpty()
                    || bucket.pointers().get(0) <= greatest) {
                throw damaged(page, "it is not the next bucket of its chain");
            }
            visitor.accept(bucket);
            greatest = Collections.max(bucket.pointers());
            page = bucket.next();
        }
    }

    /** What some reading gives, or null if it runs into a damaged page. */
    public static <T> @Nullable T unlessDamaged(Supplier<@Nullable T> reading) {
        try {
            return reading.get();
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            return null;
        }
    }

    static RowanException damaged(int page, String why) {
        return new RowanException(SqlState.CORRUPT, "page " + page + " is damaged: " + why);
    }
}
