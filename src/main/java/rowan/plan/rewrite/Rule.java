package rowan.plan.rewrite;

import rowan.plan.tree.Plan;

/** Gives a plan with the same rows. The root is a projection, whose columns stay as they are. */
public interface Rule {
    Plan apply(Plan plan);
}
