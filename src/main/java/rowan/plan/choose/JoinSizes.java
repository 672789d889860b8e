package rowan.plan.choose;

import java.util.List;
import rowan.expr.Expr;
import rowan.plan.choose.JoinGraph.Member;
import rowan.plan.cost.Estimator;
import rowan.plan.tree.Join;

/** Estimates the rows of a join. */
final class JoinSizes {
    private JoinSizes() {}

    static double rows(Estimator estimator, Member member, double leftRows, double rightRows, List<Expr> conditions) {
        double matchesPerRow = rightRows * selectivity(estimator, member, conditions);
        double factor = switch (member.kind()) {
            case LEFT -> Math.max(1, matchesPerRow);
            case SEMI -> Math.min(1, matchesPerRow);
            case ANTI -> Math.max(0.1, 1 - matchesPerRow);
            default -> matchesPerRow;
        };
        return Math.max(1, Math.min(leftRows * factor, 1e30));
    }

    /**
     * An equality keeps one pair in as many as its more varied side has values. Several equalities are seldom
     * independent: together they are usually the key of one of the tables, which has no more values than rows.
     */
    private static double selectivity(Estimator estimator, Member member, List<Expr> conditions) {
        double others = 1;
        double combinations = 1;
        double mostValues = 1;
        double fewestRows = Double.POSITIVE_INFINITY;
        for (Expr condition : conditions) {
            Join.Key key = HashJoin.keyOf(condition, member.columns());
            if (key == null) {
                others *= estimator.selectivity(List.of(condition), member.columns());
                continue;
            }
            double values = Math.max(estimator.distinct(key.left()), estimator.distinct(key.right()));
            double rows = Math.min(estimator.sourceRows(key.left()), estimator.sourceRows(key.right()));
            combinations *= values;
            if (values >= mostValues) {
                mostValues = values;
                fewestRows = rows;
            }
        }
        return others / Math.max(mostValues, Math.min(combinations, fewestRows));
    }
}
