package rowan.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rowan.inspect.Owner;
import rowan.inspect.Step;
import rowan.storage.Trace;

/**
 * Chooses the moment at which each step is drawn, as the number of steps that have happened by then.
 *
 * <p>Half-way through a split a tree is no tree. So a change to an index is drawn as it began until its first split,
 * merge or redistribution, and from there on as it ends.
 */
final class Moments {
    private Moments() {}

    static int[] of(List<Step> steps) {
        int[] moments = new int[steps.size()];
        int start = 0;
        while (start < steps.size()) {
            int end = endOfChange(steps, start);
            int turn = IntStream.range(start, end)
                    .filter(index -> steps.get(index).reshapes())
                    .findFirst()
                    .orElse(start);
            Arrays.fill(moments, start, turn, start);
            Arrays.fill(moments, turn, end, end);
            start = end;
        }
        return moments;
    }

    /** A change lasts until the statement turns to another index or to a table. Any other step stands alone. */
    private static int endOfChange(List<Step> steps, int start) {
        Owner owner = steps.get(start).owner();
        int end = start + 1;
        if (owner instanceof Owner.Index && steps.get(start).event().action() != Trace.Action.READ) {
            while (end < steps.size()
                    && List.of(owner, Owner.Other.FREE_LIST)
                            .contains(steps.get(end).owner())) {
                end++;
            }
        }
        return end;
    }
}
