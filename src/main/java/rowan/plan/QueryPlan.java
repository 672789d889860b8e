package rowan.plan;

import java.util.List;
import rowan.plan.tree.Plan;

/** A finished plan, and the columns of it that make the result. */
public record QueryPlan(Plan root, List<OutputColumn> columns, Estimates estimates) {}
