package rowan.plan.rewrite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Join;
import rowan.plan.tree.Plan;

/** An outer join whose rows of nulls a later condition would drop anyway need not make them. */
final class OuterJoins {
    private OuterJoins() {}

    static Join simplified(Join join, List<Expr> above) {
        if (above.isEmpty() || (join.kind() != Join.Kind.LEFT && join.kind() != Join.Kind.FULL)) {
            return join;
        }
        boolean keepsLeft = !rejectsNulls(above, join.right());
        boolean keepsRight = join.kind() == Join.Kind.FULL && !rejectsNulls(above, join.left());
        if (keepsRight) {
            return keepsLeft ? join : new Join.NestedLoop(Join.Kind.LEFT, join.right(), join.left(), join.condition());
        }
        return new Join.NestedLoop(
                keepsLeft ? Join.Kind.LEFT : Join.Kind.INNER, join.left(), join.right(), join.condition());
    }

    private static boolean rejectsNulls(List<Expr> conditions, Plan side) {
        return cannotBeTrue(new Expr.And(conditions), new HashSet<>(side.columns()));
    }

    private static boolean cannotBeTrue(Expr condition, Set<Column> nulls) {
        if (condition instanceof Expr.And) {
            return condition.operands().stream().anyMatch(term -> cannotBeTrue(term, nulls));
        } else if (condition instanceof Expr.Or) {
            return condition.operands().stream().allMatch(term -> cannotBeTrue(term, nulls));
        } else if (condition instanceof Expr.Not not && not.operand() instanceof Expr.IsNull test) {
            return isNull(test.operand(), nulls);
        }
        return isNull(condition, nulls);
    }

    private static boolean isNull(Expr expr, Set<Column> nulls) {
        if (expr instanceof Expr.InList in) {
            return !in.items().isEmpty() && isNull(in.value(), nulls);
        }
        boolean strict = expr instanceof Expr.Not
                || expr instanceof Expr.Cast
                || expr instanceof Expr.Like
                || (expr instanceof Expr.Compare compare && compare.comparison().isStrict())
                || (expr instanceof Expr.Call call && call.function().isStrict());
        return strict
                ? expr.operands().stream().anyMatch(operand -> isNull(operand, nulls))
                : expr instanceof Column && nulls.contains(expr);
    }
}
