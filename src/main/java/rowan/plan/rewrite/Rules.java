package rowan.plan.rewrite;

import java.util.List;
import rowan.plan.IndexUse;
import rowan.plan.bind.Binder;

/** The rewrite rules. */
public final class Rules {
    private Rules() {}

    /** Each rule runs once, and opens up work for those after it. */
    public static List<Rule> inOrder(Binder binder, FoldConstants folding, IndexUse indexUse) {
        return List.of(
                new InlineCommonTables(),
                new SubqueriesToJoins(),
                new GroupCorrelatedAggregates(binder, indexUse),
                folding,
                new PushDownPredicates(),
                new PruneColumns((before, after) -> after));
    }
}
