package rowan.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.inspect.Wording;
import rowan.plan.explain.Actuals;
import rowan.plan.explain.PlanStep;
import rowan.storage.PageKind;

/** A step of a plan. The estimates are for one run of it, and what is actual is for all. */
record PlanNode(
        String operator,
        String detail,
        long estimatedRows,
        long estimatedPages,
        @Nullable Actual actual,
        List<PlanNode> inputs) {
    private static final int LONGEST_DETAIL_CHARACTERS = 300;

    /** @param accesses the step's own, without those of its inputs */
    record Actual(long rows, long runs, long accesses, Map<String, Long> counts) {}

    static PlanNode of(PlanStep step) {
        Actuals actuals = step.actuals();
        return new PlanNode(
                step.operator(),
                Wording.cut(step.detail(), LONGEST_DETAIL_CHARACTERS),
                Math.round(step.estimatedRows()),
                Math.round(step.estimatedPages()),
                actuals == null ? null : actual(actuals),
                step.inputs().stream().map(PlanNode::of).toList());
    }

    private static Actual actual(Actuals actuals) {
        long accesses = Arrays.stream(PageKind.values())
                .mapToLong(kind -> actuals.counts().getOrDefault(kind.label(), 0L))
                .sum();
        return new Actual(actuals.rows(), actuals.runs(), accesses, actuals.counts());
    }
}
