package rowan.plan.choose;

import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.plan.tree.KeyRange.Bound;
import rowan.plan.tree.KeyRange.Point;

/**
 * What a condition says of one column in terms that an index understands: some values, or one or two bounds.
 *
 * @param exact whether that is all it says, so that rows found through the index need not be tested again
 */
record Restriction(
        Expr condition,
        int position,
        @Nullable Point point,
        @Nullable Bound low,
        @Nullable Bound high,
        boolean exact) {}
