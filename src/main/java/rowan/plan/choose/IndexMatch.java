package rowan.plan.choose;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.expr.Expr;
import rowan.plan.tree.KeyRange;
import rowan.plan.tree.KeyRange.Bound;
import rowan.plan.tree.KeyRange.Point;
import rowan.plan.tree.Lists;

/**
 * The range of one index that some restrictions mark out: values for its leading columns, then bounds on the next.
 *
 * @param descents how many separate stretches of the index the range is
 */
record IndexMatch(IndexDef index, KeyRange range, List<Restriction> used, double descents) {
    /** Lists on several columns multiply, and past this it is better to test the later ones. */
    private static final double MOST_DESCENTS = 10_000;

    static IndexMatch of(IndexDef index, List<Restriction> restrictions) {
        List<Point> prefix = new ArrayList<>();
        List<Restriction> used = new ArrayList<>();
        double descents = 1;
        for (IndexColumn column : index.columns()) {
            Restriction best = fewestValues(column.column(), restrictions);
            Point point = best == null ? null : best.point();
            if (best == null || point == null || isTooMany(descents, point)) {
                return bounded(index, column.column(), restrictions, prefix, used, descents);
            }
            prefix.add(point);
            used.add(best);
            descents *= point.values().size();
        }
        return new IndexMatch(index, new KeyRange(prefix, null, null), used, descents);
    }

    private static boolean isTooMany(double descents, Point point) {
        return descents > 1
                && point.values().size() > 1
                && descents * point.values().size() > MOST_DESCENTS;
    }

    private static @Nullable Restriction fewestValues(int position, List<Restriction> restrictions) {
        Restriction best = null;
        int fewest = Integer.MAX_VALUE;
        for (Restriction restriction : restrictions) {
            Point point = restriction.point();
            if (restriction.position() == position
                    && point != null
                    && point.values().size() < fewest) {
                best = restriction;
                fewest = point.values().size();
            }
        }
        return best;
    }

    private static IndexMatch bounded(
            IndexDef index,
            int position,
            List<Restriction> restrictions,
            List<Point> prefix,
            List<Restriction> used,
            double descents) {
        Bound low = null;
        Bound high = null;
        for (Restriction restriction : restrictions) {
            boolean givesLow = low == null && restriction.low() != null;
            boolean givesHigh = high == null && restriction.high() != null;
            if (restriction.position() == position && (givesLow || givesHigh)) {
                low = givesLow ? restriction.low() : low;
                high = givesHigh ? restriction.high() : high;
                used.add(restriction);
            }
        }
        return new IndexMatch(index, new KeyRange(prefix, low, high), used, descents);
    }

    boolean narrows() {
        return !used.isEmpty();
    }

    /** Whether every column of the key has its values, so that each descent leads to one entry. */
    boolean isWholeKey() {
        return range.prefix().size() == index.columns().size();
    }

    /** Whether each descent leads to at most one row. */
    boolean isUnique() {
        return index.unique() && isWholeKey() && range.prefix().stream().noneMatch(Point::nullMatches);
    }

    List<Expr> conditions() {
        return Lists.map(used, Restriction::condition);
    }
}
