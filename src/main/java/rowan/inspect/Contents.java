package rowan.inspect;

import java.util.List;
import java.util.StringJoiner;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.table.DataPageView;
import rowan.table.TableLayout;
import rowan.value.ByteSink;

/** What a page holds, in one line. */
public final class Contents {
    private Contents() {}

    /** The keys, pointers or rows in an image of a page, or "" for a kind of page that has none. */
    static String of(PageImage image, Owner owner) {
        return switch (image.kind()) {
            case INTERNAL, LEAF, DIRECTORY_INTERNAL, DIRECTORY_LEAF, BUCKET -> treePage(owner, image.treeView());
            case DATA -> owner instanceof Owner.Table table ? rows(table.layout(), image.dataView(table.layout())) : "";
            default -> "";
        };
    }

    private static String treePage(Owner owner, PageView view) {
        StringJoiner text = new StringJoiner(" | ", "[", "]");
        if (view instanceof PageView.Internal node) {
            node.keys().forEach(key -> text.add(key(view, owner, key)));
        } else if (view instanceof PageView.Leaf leaf) {
            for (PageView.Entry entry : leaf.entries()) {
                String target = entry.firstBucket() == Pager.NO_PAGE
                        ? pointers(entry.pointers())
                        : "bucket " + entry.firstBucket();
                text.add(key(view, owner, entry.key()) + ": " + target);
            }
        } else if (view instanceof PageView.Bucket bucket) {
            return pointers(bucket.pointers());
        }
        return text.toString();
    }

    /** A directory's keys are record pointers. */
    static String key(PageView node, Owner owner, PageView.Key key) {
        boolean directory =
                node instanceof PageView.Internal internal ? internal.directory() : ((PageView.Leaf) node).directory();
        return directory && key.length() == Long.BYTES
                ? RecordPointer.text(ByteSink.getLong(key.bytes(), 0))
                : owner.keys().brief(key);
    }

    private static String pointers(List<Long> pointers) {
        return String.join(" ", pointers.stream().map(RecordPointer::text).toList());
    }

    private static String rows(TableLayout table, DataPageView view) {
        StringJoiner text = new StringJoiner(" ").setEmptyValue("no rows");
        view.rows().forEach(row -> text.add(row.index() + ":" + row(table, row)));
        return text.toString();
    }

    /** The declared columns, in parentheses. */
    public static String row(TableLayout table, DataPageView.Row row) {
        if (row.values().isEmpty()) {
            return "(a long row, which goes on at page " + row.overflowPage() + ")";
        }
        StringJoiner text = new StringJoiner(", ", "(", ")");
        row.values().subList(0, table.columns().size()).forEach(value -> text.add(Wording.brief(value)));
        return text.toString();
    }
}
