package rowan.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.engine.Snapshot;
import rowan.inspect.Nodes;
import rowan.inspect.Owner;
import rowan.inspect.PageImage;
import rowan.inspect.Recording;
import rowan.inspect.Step;
import rowan.script.TerminalText;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * The trace of one statement, ready to be played. The database at any moment of it is the trace's own images of the
 * pages that were touched, over the present pages for the rest.
 */
final class Replay {
    private static final int MOST_COMPARED_PATHS = 6;

    private final Recording recording;
    private final List<Step> steps;
    private final boolean restStands;
    private final Map<Integer, List<Integer>> stepsByPage = new HashMap<>();
    private final int[] moments;
    private final List<Remark> remarks;
    private final List<Owner.@Nullable Index> stages;

    /**
     * A step, as the page plays it.
     *
     * @param other the sibling in a split, a merge or a redistribution
     * @param tree the index to draw behind it, if there is one
     * @param at how many steps have happened in that drawing
     */
    record Frame(
            Trace.Action action,
            int page,
            int other,
            String kind,
            String sentence,
            boolean startsSearch,
            boolean changes,
            @Nullable String tree,
            int at) {}

    /** @param changedTrees those that can be shown before and after */
    record Summary(List<Frame> frames, boolean cut, Totals totals, List<String> changedTrees) {}

    /** @param restStands whether the pages that the steps do not touch will stay as they were during the steps */
    Replay(Snapshot now, Recording recording, boolean restStands) {
        this.recording = recording;
        this.restStands = restStands;
        steps = recording.steps();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).event().image() != null) {
                stepsByPage
                        .computeIfAbsent(steps.get(i).event().page(), page -> new ArrayList<>())
                        .add(i);
            }
        }
        moments = Moments.of(steps);
        Narrator narrator = new Narrator(now, steps);
        remarks = narrator.remarks();
        stages = narrator.stages();
    }

    Summary summary() {
        List<Frame> frames = new ArrayList<>();
        Set<String> changed = new LinkedHashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Trace.Event event = step.event();
            Owner.Index stage = stages.get(i);
            String tree = stage == null ? null : stage.tree().name();
            boolean changes = event.image() == null || !Arrays.equals(event.found(), event.image());
            String sentence = TerminalText.escape(remarks.get(i).sentence());
            frames.add(new Frame(
                    event.action(),
                    event.page(),
                    event.otherPage(),
                    event.kind().label(),
                    sentence,
                    event.sought() != null,
                    changes,
                    tree,
                    moments[i]));
            if (changes
                    && tree != null
                    && step.owner().equals(stage)
                    && !recording.trace().isCut()) {
                changed.add(tree);
            }
        }
        return new Summary(
                frames, recording.trace().isCut() && !steps.isEmpty(), Totals.of(recording), List.copyOf(changed));
    }

    Scene atStep(Pager pager, int index) {
        Owner.Index stage = index >= 0 && index < steps.size() ? stages.get(index) : null;
        if (stage == null) {
            throw new Refusal(Refusal.NOT_FOUND, "No tree goes with step " + index + ".");
        }
        return new Scene(stage, pages(pager, moments[index]), remarks.get(index).focus(), true);
    }

    /** A tree before the statement or after it, opened where the two differ. */
    Scene atEnd(Pager pager, String name, boolean after) {
        Owner.Index tree = null;
        Set<Place> paths = new LinkedHashSet<>();
        Set<Integer> written = new HashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (step.owner() instanceof Owner.Index index
                    && index.tree().name().equals(name)
                    && step.event().action() != Trace.Action.READ) {
                tree = index;
                paths.addAll(remarks.get(i).focus().paths());
                written.add(step.event().page());
            }
        }
        if (tree == null) {
            throw new Refusal(Refusal.NOT_FOUND, "The statement did not change that index.");
        }
        Set<Place> before = keys(pager, written, tree, 0);
        Set<Place> afterwards = keys(pager, written, tree, steps.size());
        Set<Place> marked = new HashSet<>(after ? afterwards : before);
        marked.removeAll(after ? before : afterwards);
        Focus focus = new Focus(paths.stream().limit(MOST_COMPARED_PATHS).toList(), marked, Pager.NO_PAGE, List.of());
        return new Scene(tree, pages(pager, after ? steps.size() : 0), focus, false);
    }

    /** The keys in those of some pages that are leaves of a tree at a moment. */
    private Set<Place> keys(Pager pager, Set<Integer> pages, Owner.Index tree, int at) {
        Set<Place> keys = new HashSet<>();
        for (int page : pages) {
            Sighting seen = sighting(pager, page, at);
            if (seen != null
                    && seen.step().owner().equals(tree)
                    && (at == 0 || seen.step().survives())
                    && seen.image().kind() == PageKind.LEAF) {
                Nodes.keys(seen.image().treeView()).forEach(key -> keys.add(Place.of(key)));
            }
        }
        return keys;
    }

    /** A page at a moment, or null if the trace does not hold it. */
    @Nullable
    PageDetail page(Pager pager, int page, int at) {
        Sighting seen = sighting(pager, page, at);
        return seen == null ? null : PageDetail.of(seen.image(), seen.step().owner());
    }

    private Pages pages(Pager pager, int at) {
        return page -> {
            Sighting seen = sighting(pager, page, at);
            if (seen != null) {
                return seen.image();
            }
            return restStands && !stepsByPage.containsKey(page)
                    ? Pages.current(pager).get(page)
                    : null;
        };
    }

    private record Sighting(Step step, PageImage image) {}

    /** The page as the last step before a moment left it, or else as the first step after found it. */
    private @Nullable Sighting sighting(Pager pager, int page, int at) {
        List<Integer> touches = stepsByPage.get(page);
        if (touches == null) {
            return null;
        }
        int index = touches.stream().filter(touch -> touch < at).reduce(touches.get(0), Math::max);
        Step step = steps.get(index);
        byte[] bytes = index < at ? step.event().image() : step.event().found();
        if (bytes == null) {
            return null;
        }
        boolean unchanged = restStands && !recording.changedPages();
        return new Sighting(step, unchanged ? PageImage.read(pager, page) : PageImage.recorded(pager, page, bytes));
    }
}
