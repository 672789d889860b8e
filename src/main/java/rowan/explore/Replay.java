package rowan.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rowan.engine.Snapshot;
import rowan.inspect.Owner;
import rowan.inspect.Recording;
import rowan.inspect.Step;
import rowan.storage.Pager;
import rowan.storage.Trace;
import rowan.value.ControlCharacters;

/** The trace of one statement, ready to be played. */
final class Replay {
    static final int MOST_FRAMES = 1000;

    private final Recording recording;
    private final History history;
    /** For each frame, its place among the steps. */
    private final int[] played;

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
        played = IntStream.range(0, steps.size())
                .filter(index -> !onlyPins(steps, index))
                .limit(MOST_FRAMES)
                .toArray();
        moments = Moments.of(steps);
        Narrator narrator = new Narrator(now, steps.subList(0, stepsPlayed()));
        remarks = narrator.remarks();
        stages = narrator.stages();
        changes = recording.trace().isCut() ? Map.of() : TreeChange.all(steps, history);
    }

    /** A write that changes nothing, and that the next step repeats, has nothing of its own to show. */
    private static boolean onlyPins(List<Step> steps, int index) {
        Trace.Event event = steps.get(index).event();
        return event.action() == Trace.Action.WRITE
                && index + 1 < steps.size()
                && steps.get(index + 1).event().action() == Trace.Action.WRITE
                && steps.get(index + 1).event().page() == event.page()
                && Arrays.equals(event.found(), event.image());
    }

    private int stepsPlayed() {
        return played.length == 0 ? 0 : played[played.length - 1] + 1;
    }

    Summary summary() {
        boolean cut = played.length > 0 && (recording.trace().isCut() || stepsPlayed() < history.end());
        return new Summary(
                Arrays.stream(played).mapToObj(this::frame).toList(),
                cut,
                history.end(),
                Totals.of(recording),
                changes.values().stream().map(TreeChange::summary).toList());
    }

    private Frame frame(int index) {
        Trace.Event event = recording.steps().get(index).event();
        Owner.Index stage = stages.get(index);
        return new Frame(
                event.action(),
                event.page(),
                event.otherPage(),
                event.kind().label(),
                ControlCharacters.escape(remarks.get(index).sentence()),
                Search.startsAt(event),
                stage == null ? null : stage.tree().name(),
                moments[index]);
    }

    Scene atStep(Pager pager, int frame) {
        Owner.Index stage = frame >= 0 && frame < played.length ? stages.get(played[frame]) : null;
        if (stage == null) {
            throw new Refusal(Refusal.NOT_FOUND, "No tree goes with step " + frame + ".");
        }
        int index = played[frame];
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
