package rowan.explore;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rowan.engine.Snapshot;
import rowan.inspect.Owner;
import rowan.inspect.Recording;
import rowan.inspect.Step;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.value.ControlCharacters;

/** The trace of one statement, ready to be played. */
final class Replay {
    static final int MOST_FRAMES = 1000;

    private final Recording recording;
    private final History history;
    private final List<Step> played;
    private final int[] moments;
    private final List<Remark> remarks;
    private final List<Owner.@Nullable Index> stages;
    private final Map<String, TreeChange> changes;

    /**
     * A step, as the page plays it.
     *
     * @param other the sibling in a split, a merge or a redistribution
     * @param tree the index to draw behind it, if there is one
     * @param at the moment of that drawing
     */
    record Frame(
            Trace.Action action,
            int page,
            int other,
            String kind,
            String sentence,
            boolean startsSearch,
            @Nullable String tree,
            int at) {}

    /**
     * @param cut whether steps followed the last frame
     * @param end the moment after the last step that was recorded
     * @param changes none if the recording lacks the statement's end
     */
    record Summary(List<Frame> frames, boolean cut, int end, Totals totals, List<TreeChange.Summary> changes) {}

    /** @param restStands as for a {@link History} */
    Replay(Snapshot now, Recording recording, boolean restStands) {
        this.recording = recording;
        List<Step> steps = recording.steps();
        history = new History(recording, restStands);
        played = steps.subList(0, Math.min(steps.size(), MOST_FRAMES));
        moments = Moments.of(steps);
        Narrator narrator = new Narrator(now, played);
        remarks = narrator.remarks();
        stages = narrator.stages();
        changes = recording.trace().isCut() ? Map.of() : TreeChange.all(steps, history);
    }

    Summary summary() {
        boolean cut = !played.isEmpty() && (recording.trace().isCut() || played.size() < history.end());
        return new Summary(
                IntStream.range(0, played.size()).mapToObj(this::frame).toList(),
                cut,
                history.end(),
                Totals.of(recording),
                changes.values().stream().map(TreeChange::summary).toList());
    }

    private Frame frame(int index) {
        Trace.Event event = played.get(index).event();
        Owner.Index stage = stages.get(index);
        return new Frame(
                event.action(),
                event.page(),
                event.otherPage(),
                event.kind().label(),
                ControlCharacters.escape(remarks.get(index).sentence()),
                event.sought() != null && (event.kind() == PageKind.INTERNAL || event.kind() == PageKind.LEAF),
                stage == null ? null : stage.tree().name(),
                moments[index]);
    }

    Scene atStep(Pager pager, int index) {
        Owner.Index stage = index >= 0 && index < played.size() ? stages.get(index) : null;
        if (stage == null) {
            throw new Refusal(Refusal.NOT_FOUND, "No tree goes with step " + index + ".");
        }
        return new Scene(
                stage, history.pages(pager, moments[index]), remarks.get(index).focus(), true);
    }

    /** A tree before the statement or after it. */
    Scene atEnd(Pager pager, String name, boolean after) {
        TreeChange change = changes.get(name);
        if (change == null) {
            throw new Refusal(Refusal.NOT_FOUND, "The trace holds no change to that index.");
        }
        return change.scene(pager, after);
    }

    /** A page at a moment, or null if the trace does not hold it. */
    @Nullable
    PageDetail page(Pager pager, int page, int moment) {
        History.Sighting seen = history.sighting(pager, page, moment);
        return seen == null ? null : PageDetail.of(seen.image(), seen.step().owner());
    }
}
