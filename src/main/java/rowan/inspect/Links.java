package rowan.inspect;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.table.DataPageView;
import rowan.value.ByteSink;

/** The pages that one page refers to, whose owners follow from its own. */
public final class Links {
    private static final int FIRST_PAGE_OFFSET = 8;
    private static final int LAST_PAGE_OFFSET = 16;

    private final Owner owner;
    private final BiConsumer<Integer, Owner> targets;

    private Links(Owner owner, BiConsumer<Integer, Owner> targets) {
        this.owner = owner;
        this.targets = targets;
    }

    /** Gives each page that an image links to, with its owner. A damaged page links to none. */
    public static void follow(PageImage image, Owner owner, BiConsumer<Integer, Owner> targets) {
        if (!(owner instanceof Owner.Other)) {
            new Links(owner, targets).follow(image);
        }
    }

    private void follow(PageImage image) {
        switch (image.kind()) {
            case TABLE_HEADER -> {
                link((int) ByteSink.getLong(image.bytes(), FIRST_PAGE_OFFSET));
                link((int) ByteSink.getLong(image.bytes(), LAST_PAGE_OFFSET));
            }
            case DATA -> dataPage(image);
            case INTERNAL, LEAF, DIRECTORY_INTERNAL, DIRECTORY_LEAF, BUCKET, OVERFLOW ->
                treePage(Nodes.unlessDamaged(image::treeView));
            default -> {}
        }
    }

    private void dataPage(PageImage image) {
        DataPageView view =
                owner instanceof Owner.Table table ? Nodes.unlessDamaged(() -> image.dataView(table.layout())) : null;
        if (view != null) {
            link(view.previous());
            link(view.next());
            view.rows().forEach(row -> link(row.overflowPage()));
        }
    }

    private void treePage(@Nullable PageView view) {
        if (view instanceof PageView.Internal node) {
            node.children().forEach(this::link);
            node.keys().forEach(key -> link(key.overflowPage()));
        } else if (view instanceof PageView.Leaf leaf) {
            link(leaf.previous());
            link(leaf.next());
            for (PageView.Entry entry : leaf.entries()) {
                link(entry.key().overflowPage());
                link(entry.firstBucket());
                link(entry.directory());
                pointers(entry.pointers(), leaf.directory() ? owner : rows());
            }
        } else if (view instanceof PageView.Bucket bucket) {
            link(bucket.next());
            pointers(bucket.pointers(), rows());
        } else if (view instanceof PageView.OverflowPage overflow) {
            link(overflow.next());
        }
    }

    private @Nullable Owner rows() {
        return owner instanceof Owner.Index index ? index.rows() : null;
    }

    private void pointers(List<Long> pointers, @Nullable Owner target) {
        if (target != null) {
            pointers.forEach(pointer -> targets.accept(RecordPointer.page(pointer), target));
        }
    }

    private void link(int page) {
        if (page > Pager.NO_PAGE) {
            targets.accept(page, owner);
        }
    }
}
