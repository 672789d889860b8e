package rowan.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rowan.inspect.Nodes;
import rowan.inspect.Owner;
import rowan.inspect.Step;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/** All that a statement did to one index, to be drawn before and after. */
final class TreeChange {
    private static final int MOST_PATHS = 6;
    private static final Set<PageKind> DRAWN = Set.of(PageKind.INTERNAL, PageKind.LEAF, PageKind.BUCKET);

    private final Owner.Index index;
    private final List<Step> steps;
    private final History history;

    /** @param marks its steps that changed a node or a bucket, each given once */
    record Summary(String tree, Set<Mark> marks) {}

    record Mark(Trace.Action action, int page, int other) {}

    private TreeChange(Owner.Index index, List<Step> steps, History history) {
        this.index = index;
        this.steps = steps;
        this.history = history;
    }

    /** By the index's name, in the order in which the statement came to them. */
    static Map<String, TreeChange> all(List<Step> steps, History history) {
        Map<Owner.Index, List<Step>> byIndex = new LinkedHashMap<>();
        for (Step step : steps) {
            if (step.owner() instanceof Owner.Index index
                    && DRAWN.contains(step.event().kind())) {
                byIndex.computeIfAbsent(index, key -> new ArrayList<>()).add(step);
            }
        }
        Map<String, TreeChange> changes = new LinkedHashMap<>();
        byIndex.forEach((index, own) -> {
            if (own.stream().anyMatch(TreeChange::changes)) {
                changes.put(index.tree().name(), new TreeChange(index, own, history));
            }
        });
        return changes;
    }

    private static boolean changes(Step step) {
        return step.event().image() == null
                || !Arrays.equals(step.event().found(), step.event().image());
    }

    Summary summary() {
        Set<Mark> marks = new LinkedHashSet<>();
        steps.stream()
                .filter(TreeChange::changes)
                .map(Step::event)
                .forEach(event -> marks.add(new Mark(event.action(), event.page(), event.otherPage())));
        return new Summary(index.tree().name(), marks);
    }

    /** The tree is opened in the same places before and after, and the keys that only one has are marked in it. */
    Scene scene(Pager pager, boolean after) {
        Set<Place> keysBefore = leafKeys(pager, 0);
        Set<Place> keysAfter = leafKeys(pager, history.end());
        Set<Place> removed = new TreeSet<>(keysBefore);
        removed.removeAll(keysAfter);
        Set<Place> added = new TreeSet<>(keysAfter);
        added.removeAll(keysBefore);
        Stream<Place> reshaped = steps.stream()
                .filter(Step::reshapes)
                .flatMap(step -> Stream.of(step.event().page(), step.event().otherPage()))
                .flatMap(page -> Stream.of(0, history.end())
                        .flatMap(moment -> keys(pager, page, moment, false).limit(1)));
        Stream<Place> sought = steps.stream()
                .map(step -> step.event().sought())
                .filter(Objects::nonNull)
                .map(Place::of);
        List<Place> paths = Stream.of(added.stream().limit(1), removed.stream().limit(1), reshaped, sought)
                .flatMap(Function.identity())
                .distinct()
                .limit(MOST_PATHS)
                .toList();
        Focus focus = new Focus(
                paths.isEmpty() ? Focus.NONE.paths() : paths, after ? added : removed, Pager.NO_PAGE, List.of());
        return new Scene(index, history.pages(pager, after ? history.end() : 0), focus, false);
    }

    private Set<Place> leafKeys(Pager pager, int moment) {
        return steps.stream()
                .filter(TreeChange::changes)
                .map(step -> step.event().page())
                .distinct()
                .flatMap(page -> keys(pager, page, moment, true))
                .collect(Collectors.toSet());
    }

    /** None unless the page is a node of this tree at that moment, which is the first or the last. */
    private Stream<Place> keys(Pager pager, int page, int moment, boolean onlyOfLeaf) {
        History.Sighting seen = history.sighting(pager, page, moment);
        if (seen == null
                || !seen.step().owner().equals(index)
                || (moment > 0 && !seen.step().survives())) {
            return Stream.empty();
        }
        PageKind kind = seen.image().kind();
        return kind == PageKind.LEAF || (kind == PageKind.INTERNAL && !onlyOfLeaf)
                ? Nodes.keys(seen.image().treeView()).stream().map(Place::of)
                : Stream.empty();
    }
}
