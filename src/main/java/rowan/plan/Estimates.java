package rowan.plan;

import java.util.IdentityHashMap;
import rowan.plan.tree.Plan;

/** What the planner expects of each node that it chose, for one run of that node. */
public final class Estimates {
    private record Estimate(double rows, double pages) {}

    private final IdentityHashMap<Plan, Estimate> byNode = new IdentityHashMap<>();

    /** A node with no estimate of its own is expected to give the rows of its first input. */
    public double rows(Plan node) {
        Estimate estimate = byNode.get(node);
        if (estimate != null) {
            return estimate.rows;
        }
        return node.inputs().isEmpty() ? 1 : rows(node.inputs().get(0));
    }

    /** The pages that the node itself reads. */
    public double pages(Plan node) {
        Estimate estimate = byNode.get(node);
        return estimate == null ? 0 : estimate.pages;
    }

    public void put(Plan node, double rows, double pages) {
        byNode.put(node, new Estimate(rows, pages));
    }

    /** Passes a node's estimate on to the node that takes its place. */
    public Plan carry(Plan from, Plan to) {
        Estimate estimate = byNode.get(from);
        if (estimate != null) {
            byNode.put(to, estimate);
        }
        return to;
    }
}
