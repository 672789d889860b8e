package rowan.explore;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowan.btree.PageView;
import rowan.inspect.Owner;
import rowan.inspect.PageImage;
import rowan.inspect.Step;
import rowan.inspect.Wording;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.table.DataPageView;

/** Says what a step that changes a page did, by comparing the page as it was found with the page as it was left. */
final class Edits {
    private final Pager pager;
    private final Views views;
    private final List<Step> steps;
    private final NodeEdits nodes;

    Edits(Pager pager, Views views, List<Step> steps) {
        this.pager = pager;
        this.views = views;
        this.steps = steps;
        nodes = new NodeEdits(views, steps);
    }

    /** Null where the step's title says all that there is to say. */
    @Nullable
    Remark remark(int index, Focus focus) {
        Step step = steps.get(index);
        Trace.Event event = step.event();
        Focus here = focus.withPage(event.page(), List.of());
        if (event.action() == Trace.Action.FREE) {
            return new Remark("Page p" + event.page() + " is no longer needed, and goes on the free list.", focus);
        }
        return switch (event.kind()) {
            case INTERNAL, LEAF -> nodes.remark(index, focus);
            case BUCKET -> new Remark(bucket(step), here);
            case DATA -> step.owner() instanceof Owner.Table table ? data(step, table, here) : null;
            case TABLE_HEADER ->
                new Remark(
                        "Update the header of " + step.owner().label() + ", which counts its rows and pages.", focus);
            case OVERFLOW ->
                new Remark(
                        "Put what does not fit of a long " + Phrases.item(step.owner()) + " on overflow page p"
                                + event.page() + ".",
                        focus);
            case DIRECTORY_INTERNAL, DIRECTORY_LEAF -> new Remark(directory(event), focus);
            case FREE_LIST -> new Remark("Update the list of free pages, on p" + event.page() + ".", focus);
            default -> null;
        };
    }

    /** Null unless the step reads the root's only child, for the root to take its place. */
    @Nullable
    Remark collapse(int index, Focus focus) {
        if (!nodes.collapses(index)) {
            return null;
        }
        return new Remark(
                "The root is left with one child, p" + steps.get(index).event().page()
                        + ", and takes over its keys, so the tree loses a level.",
                focus);
    }

    private static String directory(Trace.Event event) {
        String page = "directory page p" + event.page();
        return switch (event.action()) {
            case APPEND -> "Take p" + event.page() + " for a new directory page, to list the buckets of a long chain.";
            case SPLIT -> "Split " + page + ", which is full, with p" + event.otherPage() + ".";
            case MERGE -> "Merge p" + event.otherPage() + " into " + page + ".";
            case REDISTRIBUTE -> "Redistribute between " + page + " and p" + event.otherPage() + ".";
            default -> "Update " + page + ", which lists the buckets of a long chain.";
        };
    }

    private String bucket(Step step) {
        int page = step.event().page();
        int other = step.event().otherPage();
        return switch (step.event().action()) {
            case SPLIT -> "Bucket p" + page + " is full, so the chain gains bucket p" + other + ".";
            case MERGE -> "Bucket p" + other + " merges into bucket p" + page + ", and leaves the chain.";
            case APPEND ->
                "Take p" + page + " for a new bucket, with "
                        + Wording.count(pointers(views.left(step)).size(), "record pointer") + ".";
            default -> {
                List<Long> before = pointers(views.found(step));
                List<Long> after = pointers(views.left(step));
                List<Long> added = without(after, before, pointer -> pointer);
                List<Long> removed = without(before, after, pointer -> pointer);
                if (added.isEmpty() && removed.isEmpty()) {
                    yield "Pin bucket p" + page + " for a change to its chain.";
                }
                yield "Bucket p" + page + " " + (removed.isEmpty() ? "" : "loses " + pointersTo(removed))
                        + (added.isEmpty() || removed.isEmpty() ? "" : ", and ")
                        + (added.isEmpty() ? "" : "gains " + pointersTo(added)) + ".";
            }
        };
    }

    private static List<Long> pointers(PageView bucket) {
        return ((PageView.Bucket) bucket).pointers();
    }

    private static String pointersTo(List<Long> pointers) {
        return (pointers.size() == 1 ? "a pointer to " : "pointers to ") + Phrases.targets(pointers);
    }

    private Remark data(Step step, Owner.Table table, Focus here) {
        Trace.Event event = step.event();
        String page = "data page p" + event.page();
        if (event.action() == Trace.Action.SPLIT) {
            return new Remark(
                    "Data page p" + event.page() + " splits with p" + event.otherPage()
                            + ". Every index must now be told where the rows that move have gone.",
                    here);
        }
        if (event.action() == Trace.Action.MERGE) {
            return new Remark(
                    "Data page p" + event.otherPage() + " is nearly empty, so its rows move to p" + event.page()
                            + ", and every index must be told.",
                    here);
        }
        List<DataPageView.Row> after = rows(event.image(), event, table);
        List<DataPageView.Row> before = rows(event.found(), event, table);
        List<DataPageView.Row> added = without(after, before, row -> List.of(row.index(), row.values()));
        List<DataPageView.Row> removed = without(before, after, row -> List.of(row.index(), row.values()));
        String sentence;
        if (event.action() == Trace.Action.APPEND) {
            sentence = "Take p" + event.page() + " for a new data page"
                    + (added.isEmpty() ? "." : ", with " + Phrases.rows(table, added) + ".");
        } else if (added.isEmpty()) {
            sentence = removed.isEmpty()
                    ? "Pin " + page + " for a change to the table's chain of pages."
                    : "Remove " + Phrases.rows(table, removed) + " from " + page + ".";
        } else if (removed.isEmpty()) {
            sentence = "Store " + Phrases.rows(table, added) + " in " + page
                    + (added.size() == 1 ? ", as row " + added.get(0).index() : "") + ".";
        } else {
            sentence = "In " + page + ", replace " + Phrases.rows(table, removed) + " with "
                    + Phrases.rows(table, added) + ".";
        }
        return new Remark(
                sentence,
                here.withPage(
                        event.page(),
                        added.stream().map(DataPageView.Row::index).toList()));
    }

    /** Both images are read as recorded, so that a long row looks the same in each. */
    private List<DataPageView.Row> rows(byte @Nullable [] image, Trace.Event event, Owner.Table table) {
        return image == null
                ? List.of()
                : PageImage.recorded(pager, event.page(), image)
                        .dataView(table.layout())
                        .rows();
    }

    static <T> List<T> without(List<T> items, List<T> others, Function<T, Object> identity) {
        Set<Object> unwanted = others.stream().map(identity).collect(Collectors.toSet());
        return items.stream()
                .filter(item -> !unwanted.contains(identity.apply(item)))
                .toList();
    }
}
