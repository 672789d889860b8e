package rowan.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.btree.PageView;
import rowan.inspect.KeyText;
import rowan.inspect.Nodes;
import rowan.inspect.Owner;
import rowan.inspect.Wording;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.table.DataPageView;

/** Follows the reads of one index, from its root to a leaf, its buckets and their rows, and says why each was made. */
final class Search {
    private final Owner.Index index;
    private final KeyText spelling;

    private @Nullable Sought sought;
    /** The child that the descent takes next. */
    private int expected;

    private Place place = Place.START;
    private PageView.@Nullable Leaf leaf;
    /** The entry of that leaf that was found, or whose buckets are being read. */
    private PageView.@Nullable Entry entry;

    private PageView.@Nullable Bucket bucket;
    /** Null unless the search is a scan. */
    private Trace.@Nullable Range range;

    private final Leads leads = new Leads();

    Search(Owner.Index index) {
        this.index = index;
        spelling = index.keys();
    }

    Owner.Index index() {
        return index;
    }

    Focus focus() {
        return Focus.on(place);
    }

    /** @param goesOn whether the step before read this index too, as when the pointers of several keys are gathered */
    Remark read(PageView view, Trace.Event event, boolean goesOn) {
        if (view instanceof PageView.Bucket pointers) {
            return new Remark(bucket(pointers), focus().withPage(view.page(), List.of()));
        }
        byte[] key = event.sought();
        if (startsAt(event)) {
            range = event.range();
            leaf = null;
            if (!goesOn) {
                leads.clear();
            }
        }
        if (key != null) {
            sought = Sought.of(key, spelling);
            place = sought.place();
        } else if (view.page() != expected) {
            sought = null;
        }
        expected = Pager.NO_PAGE;
        PageView.Leaf former = leaf;
        leaf = view instanceof PageView.Leaf read ? read : null;
        entry = null;
        bucket = null;
        List<PageView.Key> keys = Nodes.keys(view);
        String sentence;
        if (sought == null || keys.isEmpty() || !place.isComparableWith(keys)) {
            sentence = visit(view, keys, former);
        } else {
            sentence = leaf == null ? descend((PageView.Internal) view, sought) : arrive(leaf, sought);
        }
        if (leaf != null && range != null) {
            return scan(leaf, range, sentence);
        }
        if (entry != null) {
            leads.add(place, entry.pointers());
        }
        return new Remark(sentence, focus());
    }

    static boolean startsAt(Trace.Event event) {
        return (event.sought() != null || event.range() != null)
                && (event.kind() == PageKind.INTERNAL || event.kind() == PageKind.LEAF);
    }

    /** Marks the keys of a leaf that are in the range, and adds to the sentence if the range ends here. */
    private Remark scan(PageView.Leaf node, Trace.Range keys, String sentence) {
        List<PageView.Entry> entries = new ArrayList<>(node.entries());
        if (keys.descending()) {
            Collections.reverse(entries);
        }
        Set<Place> inside = new HashSet<>();
        String ending = "";
        for (PageView.Entry each : entries) {
            if (keys.endsAt(each.key().bytes())) {
                ending = " The scan goes no further, as " + spelling.brief(each.key()) + " is outside the range.";
                break;
            }
            if (keys.contains(each.key().bytes())) {
                inside.add(Place.of(each.key()));
                leads.add(Place.of(each.key()), each.pointers());
            }
        }
        boolean isLookup = sought != null && inside.size() == (entry == null ? 0 : 1);
        return new Remark(isLookup ? sentence : sentence + ending, focus().marking(inside));
    }

    private String descend(PageView.Internal node, Sought key) {
        int child = place.childOf(node);
        expected = node.children().get(child);
        String left = child == 0 ? "" : key.notBelow(spelling.brief(node.keys().get(child - 1)));
        String right = child == node.keys().size()
                ? ""
                : key.below(spelling.brief(node.keys().get(child)));
        String turn = left.isEmpty()
                ? right + ", so go left"
                : right.isEmpty() ? left + ", so go right" : left + " and " + right + ", so go between them";
        String start = node.page() == index.tree().root() ? "Start at the root. " : "";
        return start + key.words() + " is " + turn + ", to p" + expected + ".";
    }

    private String arrive(PageView.Leaf node, Sought key) {
        List<PageView.Key> keys = Nodes.keys(node);
        int slot = place.slotAmong(keys);
        String here = node.page() == index.tree().root() ? "the root, which is the only leaf" : "leaf p" + node.page();
        if (slot < keys.size() && Place.of(keys.get(slot)).equals(place)) {
            if (range != null && !range.contains(keys.get(slot).bytes())) {
                return key.words() + " is in " + here + ", but outside the range, which starts beside it.";
            }
            entry = node.entries().get(slot);
            String target = entry.firstBucket() == Pager.NO_PAGE
                    ? "It points to " + Phrases.targets(entry.pointers())
                    : "Its record pointers start in bucket p" + entry.firstBucket();
            return key.words() + " is in " + here + ". " + target + ".";
        }
        String gap = slot == keys.size()
                ? "after " + spelling.brief(keys.get(slot - 1))
                : slot == 0
                        ? "before " + spelling.brief(keys.get(0))
                        : "between " + spelling.brief(keys.get(slot - 1)) + " and " + spelling.brief(keys.get(slot));
        return key.isValue()
                ? key.words() + " is not in " + here + ". Its place is " + gap + "."
                : key.words() + " falls " + gap + ", in " + here + ".";
    }

    private String visit(PageView node, List<PageView.Key> keys, PageView.@Nullable Leaf former) {
        if (sought == null && !keys.isEmpty()) {
            place = Place.of(keys.get(0));
        }
        if (keys.isEmpty()) {
            return "The tree is empty: its root, p" + node.page() + ", holds no keys.";
        }
        String start = "Read " + (leaf == null ? "internal node p" : "leaf p");
        if (range != null && former != null && former.next() == node.page()) {
            start = "Follow the link to the next leaf, p";
        } else if (range != null && former != null && former.previous() == node.page()) {
            start = "Follow the link back to the previous leaf, p";
        }
        return start + node.page() + ", which holds " + Phrases.keys(spelling, keys) + ".";
    }

    private String bucket(PageView.Bucket read) {
        boolean follows = bucket != null && bucket.next() == read.page();
        bucket = read;
        for (PageView.Entry candidate : leaf == null ? List.<PageView.Entry>of() : leaf.entries()) {
            if (candidate.firstBucket() == read.page()) {
                entry = candidate;
                place = Place.of(candidate.key());
            }
        }
        leads.add(place, read.pointers());
        return (follows ? "Follow the chain to bucket p" + read.page() + ", which" : "Bucket p" + read.page())
                + " holds " + Wording.count(read.pointers().size(), "record pointer")
                + (entry == null ? "" : " for " + spelling.brief(entry.key()))
                + (read.next() == Pager.NO_PAGE ? "." : ". More follow in bucket p" + read.next() + ".");
    }

    /** Explains a read of a data page, unless no pointer that this search has read leads there. */
    @Nullable
    Remark fetch(DataPageView data, Owner.Table table, boolean comesBack) {
        Leads.Run followed = leads.follow(data.page(), comesBack);
        List<DataPageView.Row> rows = data.rows().stream()
                .filter(row -> followed.rows.get(row.index()))
                .toList();
        if (rows.isEmpty()) {
            return null;
        }
        String sentence = rows.size() == 1
                ? "Follow the pointer to row " + rows.get(0).index() + " of data page p" + data.page() + ": "
                        + Phrases.rows(table, rows) + "."
                : "Follow the pointers to " + rows.size() + " rows of data page p" + data.page() + ".";
        Focus pointing = Focus.on(Collections.min(followed.keys)).marking(followed.keys);
        return new Remark(
                sentence,
                pointing.withPage(
                        data.page(), rows.stream().map(DataPageView.Row::index).toList()));
    }
}
