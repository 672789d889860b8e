package rowan.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the last statement of a run gave.
 *
 * @param statements how many ran
 * @param changedRows null unless it was an insert, an update or a delete
 * @param query its text, if it was a query, which can then be run again without indexes
 * @param rolledBack whether it was a what-if that could have changed something
 */
record Outcome(
        int statements,
        @Nullable Grid grid,
        @Nullable Long changedRows,
        List<String> warnings,
        @Nullable PlanNode plan,
        @Nullable String query,
        boolean rolledBack) {}
