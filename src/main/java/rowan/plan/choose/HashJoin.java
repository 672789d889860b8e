package rowan.plan.choose;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.cost.Costs;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.value.Family;

/** Joining two inputs by hashing: which conditions are keys, which side is built, and what it costs. */
final class HashJoin {
    private final Choice left;
    private final Choice right;
    private final List<Join.Key> keys = new ArrayList<>();
    private final List<Expr> rest = new ArrayList<>();

    HashJoin(Choice left, Choice right, List<Expr> conditions) {
        this.left = left;
        this.right = right;
        Set<Column> leftColumns = new HashSet<>(left.plan().columns());
        Set<Column> rightColumns = new HashSet<>(right.plan().columns());
        for (Expr condition : conditions) {
            Join.Key key = keyOf(condition, rightColumns);
            if (key != null && Exprs.usesAny(key.left(), leftColumns) && !Exprs.usesAny(key.right(), leftColumns)) {
                keys.add(key);
            } else {
                rest.add(condition);
            }
        }
    }

    /** The two sides of an equality of which only one uses these columns. That one is the key's right. */
    static Join.@Nullable Key keyOf(Expr condition, Set<Column> rightColumns) {
        if (!(condition instanceof Expr.Compare test)
                || test.comparison() != Comparison.EQUAL
                || test.left().type().family() != test.right().type().family()
                || test.left().type().family() == Family.NULL
                || Exprs.isVolatile(test)) {
            return null;
        }
        boolean inPlace = Exprs.usesAny(test.right(), rightColumns);
        if (inPlace == Exprs.usesAny(test.left(), rightColumns)) {
            return null;
        }
        return inPlace ? new Join.Key(test.left(), test.right()) : new Join.Key(test.right(), test.left());
    }

    double cost() {
        return left.cost() + right.cost() + ownCost(left.rows(), right.rows(), !keys.isEmpty());
    }

    static double ownCost(double leftRows, double rightRows, boolean hasKeys) {
        double built = Math.min(leftRows, rightRows);
        double probing = Math.max(leftRows, rightRows) * (hasKeys ? Costs.HASH_PROBE_ROW : built * Costs.TEST_ROW);
        return Costs.HASH_TABLE + built * Costs.HASH_BUILD_ROW + probing;
    }

    /** Builds the smaller side. With no keys it builds the right, so that pairs come in the order that people expect. */
    Plan plan(Join.Kind kind) {
        boolean small = right.rows() <= 1000 && keys.isEmpty();
        return plan(kind, !small && left.rows() < right.rows());
    }

    Plan plan(Join.Kind kind, boolean buildLeft) {
        if (buildLeft) {
            List<Join.Key> swapped = Lists.map(keys, Join.Key::mirrored);
            return new Join.Hash(kind.mirrored(), right.plan(), left.plan(), swapped, Exprs.and(rest));
        }
        return new Join.Hash(kind, left.plan(), right.plan(), keys, Exprs.and(rest));
    }
}
