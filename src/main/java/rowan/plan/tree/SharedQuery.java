package rowan.plan.tree;

/**
 * A {@code with} query that takes nothing from outside, so that a run of the statement computes it at most once, for
 * all its readers. It is known by identity, and is the one part of a plan that is replaced in place.
 */
public final class SharedQuery {
    private final String name;
    private Plan plan;

    public SharedQuery(String name, Plan plan) {
        this.name = name;
        this.plan = plan;
    }

    public String name() {
        return name;
    }

    public Plan plan() {
        return plan;
    }

    /** Takes a better plan with the same columns. */
    public void replacePlan(Plan better) {
        plan = better;
    }
}
