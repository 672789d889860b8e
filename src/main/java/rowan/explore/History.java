package rowan.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.inspect.PageImage;
import rowan.inspect.Recording;
import rowan.inspect.Step;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * The database at any moment of a statement: the trace's own images of the pages that it touched, over the present pages
 * for the rest. A moment is the number of steps that have happened.
 */
final class History {
    private final List<Step> steps;
    private final boolean restStands;
    private final boolean allStands;
    private final Map<Integer, List<Integer>> stepsByPage = new HashMap<>();

    /** A page as one step saw it. */
    record Sighting(Step step, PageImage image) {}

    /** @param restStands whether the pages that the steps do not touch will stay as they were during the steps */
    History(Recording recording, boolean restStands) {
        this.restStands = restStands;
        allStands = restStands && !recording.changedPages();
        steps = recording.steps();
        for (int i = 0; i < steps.size(); i++) {
            Trace.Event event = steps.get(i).event();
            // A later read tells nothing new, and may fall inside a write, whose image is already that of its end.
            boolean tellsNothing = event.action() == Trace.Action.READ && stepsByPage.containsKey(event.page());
            if (event.image() != null && !tellsNothing) {
                stepsByPage
                        .computeIfAbsent(event.page(), page -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    int end() {
        return steps.size();
    }

    Pages pages(Pager pager, int moment) {
        return page -> {
            Sighting seen = sighting(pager, page, moment);
            if (seen != null) {
                return seen.image();
            }
            return restStands && !stepsByPage.containsKey(page)
                    ? Pages.current(pager).get(page)
                    : null;
        };
    }

    /** The page as the last step before a moment left it, or else as the first step after found it. */
    @Nullable
    Sighting sighting(Pager pager, int page, int moment) {
        List<Integer> touches = stepsByPage.get(page);
        if (touches == null) {
            return null;
        }
        int index = touches.stream().filter(touch -> touch < moment).reduce(touches.get(0), Math::max);
        Step step = steps.get(index);
        byte[] bytes = index < moment ? step.event().image() : step.event().found();
        if (bytes == null) {
            return null;
        }
        return new Sighting(step, allStands ? PageImage.read(pager, page) : PageImage.recorded(pager, page, bytes));
    }
}
