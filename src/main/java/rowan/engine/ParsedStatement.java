package rowan.engine;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import rowan.sql.ast.Change;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.value.Slots;

/**
 * A syntax tree, the values now in its slots, and the plans that have been made for it.
 *
 * <p>There can be several plans: for other types in the slots, for other values in a slot that the planner read, and for
 * a second run while the first one's result is open.
 */
final class ParsedStatement {
    private static final int MOST_PLANS = 8;

    private final Statement tree;
    private final Slots values;
    /** A null in a plain insert is only stored, so rows with nulls here and there can all share one plan. */
    private final boolean nullFitsAnyType;
    /** The newest is last. An idle plan keeps buffers as large as its largest row, so the collector may take it. */
    private final List<SoftReference<CompiledStatement>> plans = new ArrayList<>();

    ParsedStatement(Statement tree, int slotCount) {
        this.tree = tree;
        values = new Slots(slotCount);
        nullFitsAnyType =
                tree instanceof Change.Insert insert && insert.returning().isEmpty();
    }

    Statement tree() {
        return tree;
    }

    Slots values() {
        return values;
    }

    /** Whether it is run often enough for its plans to be worth keeping. */
    boolean isRepeatable() {
        return tree instanceof Query || tree instanceof Change;
    }

    /** A plan for the present values, compiled only if none fits. */
    CompiledStatement plan(StatementCompiler compiler) {
        for (int i = plans.size() - 1; i >= 0; i--) {
            CompiledStatement plan = plans.get(i).get();
            if (plan == null) {
                plans.remove(i);
            } else if (plan.fits(values, nullFitsAnyType)) {
                if (plan.isCurrent(compiler.catalog(), compiler.generation(), compiler.pager())) {
                    return plan;
                }
                plans.remove(i);
            }
        }
        CompiledStatement plan = compiler.compile(tree, values, false);
        if (isRepeatable()) {
            if (plans.size() == MOST_PLANS) {
                plans.remove(0);
            }
            plans.add(new SoftReference<>(plan));
        }
        return plan;
    }
}
