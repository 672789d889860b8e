package rowan.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowan.btree.PageView;
import rowan.inspect.KeyText;
import rowan.inspect.Nodes;
import rowan.inspect.Owner;
import rowan.inspect.Step;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/** Says what a step did to a node of a tree: a key comes or goes, and nodes split, merge or share their keys. */
final class NodeEdits {
    /** A trace notes a split, merge or redistribution within this many steps of writing to its two nodes. */
    private static final int REACH = 12;

    private final Views views;
    private final List<Step> steps;

    NodeEdits(Views views, List<Step> steps) {
        this.views = views;
        this.steps = steps;
    }

    Remark remark(int index, Focus focus) {
        Step step = steps.get(index);
        Trace.Event event = step.event();
        String sentence = step.reshapes() ? reshaping(index) : write(index);
        // A node's first key leads to it.
        List<Place> paths = new ArrayList<>(focus.paths());
        for (int page : step.reshapes() ? List.of(event.page(), event.otherPage()) : List.<Integer>of()) {
            Step write = lastWrite(index, page);
            if (write != null) {
                Stream.concat(
                                keysLeft(write).stream().limit(1),
                                keysFound(write).stream().limit(1))
                        .map(Place::of)
                        .forEach(paths::add);
            }
        }
        return new Remark(sentence, focus.withPaths(paths));
    }

    private String reshaping(int index) {
        Trace.Event event = steps.get(index).event();
        Step left = lastWrite(index, event.page());
        Step right = lastWrite(index, event.otherPage());
        if (left == null || right == null) {
            return Phrases.sentence(steps.get(index).title());
        }
        KeyText spelling = left.owner().keys();
        boolean isLeaf = event.kind() == PageKind.LEAF;
        String leftKeys = Phrases.keys(spelling, keysLeft(left));
        String rightKeys = Phrases.keys(spelling, keysLeft(right));
        String separator = isLeaf && !keysLeft(right).isEmpty()
                ? spelling.brief(keysLeft(right).get(0))
                : "";
        return switch (event.action()) {
            case SPLIT ->
                "Split: " + name(left) + " keeps " + leftKeys + ", and " + name(right) + " takes " + rightKeys + ". "
                        + (isLeaf ? "A copy of " + separator + " goes" : "The key between them moves")
                        + " up to the parent.";
            case MERGE ->
                "Merge: the two fit in one node, so " + name(right) + " joins " + name(left) + ", which now holds "
                        + leftKeys + "." + (isLeaf ? "" : " Their separator has come down from the parent.");
            default ->
                "Redistribute: the two do not fit in one node, so " + name(left) + " now holds " + leftKeys + ", and "
                        + name(right) + " holds " + rightKeys + ". "
                        + (isLeaf ? "The separator becomes " + separator + "." : "The keys pass through the parent.");
        };
    }

    private String write(int index) {
        Step step = steps.get(index);
        Trace.Event event = step.event();
        if (event.action() == Trace.Action.APPEND) {
            return "Take p" + event.page() + " for a new "
                    + (event.kind() == PageKind.LEAF ? "leaf." : "internal node.");
        }
        if (isParentOfTooSmall(index)) {
            return turnToParent(index);
        }
        if (Arrays.equals(event.found(), event.image()) && reshapingAfter(index) < 0) {
            return "Pin " + name(step) + " for writing.";
        }
        PageView before = views.found(step);
        PageView after = views.left(step);
        if (Nodes.level(after) > Nodes.level(before)) {
            return "The root is full. Its keys move down to a new node, which will split, so the tree grows a level.";
        }
        if (Nodes.level(after) < Nodes.level(before)) {
            return "With every other node gone, the root becomes an empty leaf.";
        }
        int reshaping = reshapingAfter(index);
        return reshaping < 0 ? plainWrite(index) : prelude(index, reshaping);
    }

    /** The write that leads to a reshaping, or that to the sibling which is drawn into it. */
    private String prelude(int index, int reshaping) {
        Step step = steps.get(index);
        Trace.Event event = steps.get(reshaping).event();
        KeyText spelling = step.owner().keys();
        if (event.action() == Trace.Action.SPLIT) {
            return Phrases.sentence(
                    name(step) + " is full with " + Phrases.keys(spelling, keysFound(step)) + ", so it must split");
        }
        int partner = step.event().page() == event.page() ? event.otherPage() : event.page();
        boolean isSibling = steps.subList(index, reshaping).stream()
                .noneMatch(later -> later.event().page() == partner);
        if (isSibling) {
            return "Turn to the sibling, " + name(step) + ", which holds " + Phrases.keys(spelling, keysFound(step))
                    + ".";
        }
        List<PageView.Key> removed = without(keysFound(step), keysLeft(step));
        return removed.isEmpty()
                ? Phrases.sentence(name(step) + " shrinks to less than half full")
                : "Remove " + Phrases.keys(spelling, removed) + " from " + name(step)
                        + ", which leaves it less than half full.";
    }

    private String plainWrite(int index) {
        Step step = steps.get(index);
        KeyText spelling = step.owner().keys();
        List<PageView.Key> added = without(keysLeft(step), keysFound(step));
        List<PageView.Key> removed = without(keysFound(step), keysLeft(step));
        String role = step.event().kind() == PageKind.LEAF ? "" : "the separator ";
        if (!added.isEmpty() && !removed.isEmpty()) {
            return "In " + name(step) + ", replace " + role + Phrases.keys(spelling, removed) + " with "
                    + Phrases.keys(spelling, added) + ".";
        }
        if (!added.isEmpty()) {
            return "Put " + role + Phrases.keys(spelling, added) + " into " + name(step) + ", which has room.";
        }
        if (!removed.isEmpty()) {
            return "Remove " + role + Phrases.keys(spelling, removed) + " from " + name(step) + ".";
        }
        List<PageView.Entry> repointed = Edits.without(
                entries(views.left(step)),
                entries(views.found(step)),
                entry -> List.of(identity(entry.key()), entry.pointers(), entry.firstBucket(), entry.directory()));
        return repointed.isEmpty()
                ? "Link " + name(step) + " to its new neighbour."
                : "Update the record pointers of "
                        + Phrases.keys(
                                spelling,
                                repointed.stream().map(PageView.Entry::key).toList()) + " in " + name(step) + ".";
    }

    /** A parent is pinned just before the sibling of a node that has become too small. */
    private boolean isParentOfTooSmall(int index) {
        if (steps.get(index).event().kind() != PageKind.INTERNAL || index + 1 == steps.size()) {
            return false;
        }
        int reshaping = reshapingAfter(index + 1);
        return reshaping >= 0
                && steps.get(reshaping).event().action() != Trace.Action.SPLIT
                && separatorSlot(index, reshaping) >= 0;
    }

    /** Where a step found the separator of two nodes that are reshaped, or -1 if its page is not their parent. */
    private int separatorSlot(int index, int reshaping) {
        return steps.get(index).event().found() != null
                        && views.found(steps.get(index)) instanceof PageView.Internal parent
                ? parent.children().indexOf(steps.get(reshaping).event().page())
                : -1;
    }

    private String turnToParent(int index) {
        Step step = steps.get(index);
        int reshaping = reshapingAfter(index + 1);
        String separator = step.owner().keys().brief(keysFound(step).get(separatorSlot(index, reshaping)));
        boolean goes = steps.get(reshaping).event().action() == Trace.Action.MERGE;
        int own = reshapingAfter(index);
        boolean underflows = own >= 0 && steps.get(own).event().action() != Trace.Action.SPLIT;
        return "Turn to the parent, " + name(step) + ", whose separator " + separator
                + (goes ? " will go." : " will change.")
                + (underflows ? " That will leave it less than half full too." : "");
    }

    /** Whether a step reads the node that has just been merged, only to free it. */
    boolean collapses(int index) {
        int page = steps.get(index).event().page();
        Step merge = null;
        for (int i = index - 1; i >= Math.max(0, index - REACH) && merge == null; i--) {
            merge = steps.get(i).reshapes() ? steps.get(i) : null;
        }
        return merge != null
                && merge.event().action() == Trace.Action.MERGE
                && merge.event().page() == page
                && merge.event().kind() != PageKind.BUCKET
                && index + 1 < steps.size()
                && steps.get(index + 1).event().action() == Trace.Action.FREE
                && steps.get(index + 1).event().page() == page;
    }

    /** The step that notes the reshaping to which a write belongs, or -1. */
    private int reshapingAfter(int index) {
        int page = steps.get(index).event().page();
        for (int i = index + 1; i < Math.min(steps.size(), index + REACH); i++) {
            Trace.Event event = steps.get(i).event();
            if ((event.page() == page || event.otherPage() == page) && event.action() != Trace.Action.READ) {
                return steps.get(i).reshapes() ? i : -1;
            }
        }
        return -1;
    }

    private @Nullable Step lastWrite(int index, int page) {
        for (int i = index - 1; i >= 0; i--) {
            Trace.Event event = steps.get(i).event();
            if (event.page() == page && event.image() != null && event.action() != Trace.Action.READ) {
                return steps.get(i);
            }
        }
        return null;
    }

    private List<PageView.Key> keysLeft(Step write) {
        return Nodes.keys(views.left(write));
    }

    private List<PageView.Key> keysFound(Step write) {
        return write.event().found() == null ? List.of() : Nodes.keys(views.found(write));
    }

    private static List<PageView.Entry> entries(PageView node) {
        return node instanceof PageView.Leaf leaf ? leaf.entries() : List.of();
    }

    private static List<PageView.Key> without(List<PageView.Key> keys, List<PageView.Key> others) {
        return Edits.without(keys, others, NodeEdits::identity);
    }

    /** A long key is whole in one image and cut in another, but it has an overflow page of its own. */
    private static Object identity(PageView.Key key) {
        return key.overflowPage() == Pager.NO_PAGE ? Place.of(key) : key.overflowPage();
    }

    private static String name(Step step) {
        int page = step.event().page();
        if (step.owner() instanceof Owner.Index index && index.tree().root() == page) {
            return "the root";
        }
        return (step.event().kind() == PageKind.LEAF ? "leaf p" : "node p") + page;
    }
}
