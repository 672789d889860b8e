package rowan.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.engine.Snapshot;
import rowan.inspect.NamedTree;
import rowan.inspect.Nodes;
import rowan.inspect.Owner;
import rowan.inspect.Step;
import rowan.inspect.Wording;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.table.DataPageView;

/** Goes through a trace, and has a {@link Search} explain each read of an index and {@link Edits} each change. */
final class Narrator {
    private final Pager pager;
    private final Catalog catalog;
    private final List<Step> steps;
    private final Views views;
    private final Edits edits;
    private final Map<Owner.Index, Search> searches = new HashMap<>();
    /** For each table, the search that last read one of its indexes. */
    private final Map<Owner.Table, Search> latest = new HashMap<>();

    private final List<Remark> remarks = new ArrayList<>();
    private final List<Owner.@Nullable Index> stages = new ArrayList<>();
    private int nextDataPage;

    Narrator(Snapshot now, List<Step> steps) {
        pager = now.pager();
        catalog = now.catalog();
        this.steps = steps;
        views = new Views(pager);
        edits = new Edits(pager, views, steps);
        for (int i = 0; i < steps.size(); i++) {
            Search search = search(steps.get(i).owner());
            stages.add(search == null ? null : search.index());
            remarks.add(remark(i, search));
            boolean standsAside = steps.get(i).owner() == Owner.Other.FREE_LIST;
            if (standsAside && i > 0) {
                stages.set(i, stages.get(i - 1));
                remarks.set(
                        i,
                        new Remark(remarks.get(i).sentence(), remarks.get(i - 1).focus()));
            }
        }
    }

    List<Remark> remarks() {
        return remarks;
    }

    /** For each step, the index to draw: its own, or for a table's page the index that led there, or else the primary. */
    List<Owner.@Nullable Index> stages() {
        return stages;
    }

    private @Nullable Search search(Owner owner) {
        if (owner instanceof Owner.Index index) {
            Search search = searches.computeIfAbsent(index, Search::new);
            if (index.rows() != null) {
                latest.put(index.rows(), search);
            }
            return search;
        }
        if (owner instanceof Owner.Table rows && !latest.containsKey(rows)) {
            for (TableDef table : catalog.tables()) {
                if (Owner.of(table).equals(rows)) {
                    return search(Owner.of(NamedTree.of(table).get(0)));
                }
            }
        }
        return latest.get(owner);
    }

    private Remark remark(int index, @Nullable Search search) {
        Step step = steps.get(index);
        Focus focus = search == null ? Focus.NONE : search.focus();
        Remark remark = null;
        if (step.event().action() != Trace.Action.READ) {
            remark = Nodes.unlessDamaged(() -> edits.remark(index, focus));
        } else if (search != null) {
            remark = Nodes.unlessDamaged(() -> read(index, search));
        }
        return remark == null ? new Remark(Phrases.sentence(step.title()), focus) : remark;
    }

    /** Null where the step's title says all that there is to say. */
    private @Nullable Remark read(int index, Search search) {
        Step step = steps.get(index);
        int page = step.event().page();
        if (Set.of(PageKind.INTERNAL, PageKind.LEAF, PageKind.BUCKET)
                .contains(step.event().kind())) {
            Remark collapse = edits.collapse(index, search.focus());
            boolean goesOn = index > 0 && steps.get(index - 1).owner().equals(step.owner());
            return collapse == null ? search.read(views.left(step), step.event(), goesOn) : collapse;
        }
        String sentence = switch (step.event().kind()) {
            case DIRECTORY_INTERNAL, DIRECTORY_LEAF ->
                "Look in directory page p" + page + ", which finds one bucket of a long chain without walking it.";
            case OVERFLOW ->
                "Read the rest of a long " + Phrases.item(step.owner()) + " from overflow page p" + page + ".";
            case TABLE_HEADER ->
                "Read the header of " + step.owner().label()
                        + ", which has its counts and the two ends of its chain of data pages.";
            default -> null;
        };
        if (step.event().kind() == PageKind.DATA && step.owner() instanceof Owner.Table table) {
            return readData(step.left(pager).dataView(table.layout()), table, search, comesBack(index, search));
        }
        return sentence == null ? null : new Remark(sentence, search.focus().withPage(page, List.of()));
    }

    /** Whether a step's page is read again before another search of the same index starts. */
    private boolean comesBack(int index, Search search) {
        int page = steps.get(index).event().page();
        return steps.subList(index + 1, steps.size()).stream()
                .takeWhile(later ->
                        !(Search.startsAt(later.event()) && later.owner().equals(search.index())))
                .anyMatch(later -> later.event().page() == page && later.event().action() == Trace.Action.READ);
    }

    private Remark readData(DataPageView view, Owner.Table table, Search search, boolean comesBack) {
        boolean follows = view.page() == nextDataPage;
        nextDataPage = view.next();
        Remark fetch = search.fetch(view, table, comesBack);
        if (fetch != null) {
            return fetch;
        }
        String start = follows ? "Rows lie in key order, so go on along the table to data page p" : "Read data page p";
        String sentence = start + view.page() + ", which holds "
                + Wording.count(view.rows().size(), "row") + ".";
        return new Remark(sentence, search.focus().withPage(view.page(), List.of()));
    }
}
