package rowan.plan.choose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rowan.plan.choose.JoinGraph.Member;

/**
 * Searches for the cheapest order in which to join a graph's members, one at a time.
 *
 * <p>Each round extends every sequence so far by every member that may come next, and keeps the cheapest sequence for
 * each set of members. That is exhaustive for a few members. For many, each round keeps only its cheapest few sets,
 * which makes the search greedy.
 */
final class JoinOrder {
    private static final int EXHAUSTIVE_MEMBERS = 8;
    private static final int GREEDY_WIDTH = 6;

    private final Chooser chooser;
    private final JoinGraph graph;
    private final JoinSteps steps;

    JoinOrder(Chooser chooser, JoinGraph graph) {
        this.chooser = chooser;
        this.graph = graph;
        this.steps = new JoinSteps(chooser, graph);
    }

    Choice choose(Wish wish) {
        Choice best = steps.build(search(steps.starts()).get(0));
        if (wish.hasOrder() || wish.isLimited()) {
            // Nested loops keep the order of their first member, and give their first rows at once.
            List<JoinSequence> streaming = search(steps.streamingStarts(wish));
            Choice other = streaming.isEmpty() ? best : steps.build(streaming.get(0));
            double asIs = wish.hasOrder() ? best.costFor(wish) : best.cost();
            best = other.costFor(wish) < asIs ? other : best;
        }
        return chooser.filtered(best, graph.lastConditions());
    }

    /** The cheapest sequence of all the members, or none if no start leads to one. */
    private List<JoinSequence> search(List<JoinSequence> starts) {
        List<Member> members = graph.members();
        List<JoinSequence> round = starts;
        for (int joined = 1; joined < members.size(); joined++) {
            if (members.size() > EXHAUSTIVE_MEMBERS && round.size() > GREEDY_WIDTH) {
                round.sort(Comparator.comparingDouble(JoinSequence::promise));
                round = round.subList(0, GREEDY_WIDTH);
            }
            Map<BitSet, JoinSequence> cheapest = new LinkedHashMap<>();
            for (JoinSequence sequence : round) {
                for (Member member : members) {
                    JoinSequence longer = steps.extend(sequence, member);
                    if (longer != null) {
                        cheapest.merge(longer.members(), longer, (a, b) -> b.cost() < a.cost() ? b : a);
                    }
                }
            }
            round = new ArrayList<>(cheapest.values());
        }
        return round;
    }
}
