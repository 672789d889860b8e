package rowan.plan.choose;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.plan.cost.Costs;
import rowan.plan.tree.Join;

/**
 * Some members of a join graph, joined in one order: the sequence before, and one more member.
 *
 * @param input how the last member is read
 * @param on what its join tests, beyond what {@code input} does
 * @param after what is tested on the joined rows, where that differs, as after a left join
 * @param streaming whether only nested loops may follow
 */
record JoinSequence(
        @Nullable JoinSequence before,
        BitSet members,
        Method method,
        Join.Kind kind,
        Choice input,
        List<Expr> on,
        List<Expr> after,
        double rows,
        double cost,
        boolean streaming) {

    enum Method {
        START,
        HASH,
        NESTED_LOOP
    }

    /** What a greedy search goes by: the cost so far, and the work that these rows will cause. */
    double promise() {
        return cost + rows * Costs.HASH_TABLE / 100;
    }
}
