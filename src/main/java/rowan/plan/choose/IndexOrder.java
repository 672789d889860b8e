package rowan.plan.choose;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rowan.catalog.IndexColumn;
import rowan.expr.Expr;
import rowan.plan.tree.KeyRange;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SortKey;

/** Which way to walk a range of an index so that its rows need no sorting. */
enum IndexOrder {
    FORWARD,
    BACKWARD,
    NEITHER;

    static IndexOrder of(IndexMatch match, Scan.Target target, List<SortKey> order) {
        if (match.isUnique() && match.descents() == 1) {
            return FORWARD;
        }
        List<IndexColumn> columns = match.index().columns();
        // A column with one value in the range, or that an earlier key has sorted by, orders nothing.
        Set<Integer> settled = new HashSet<>();
        List<KeyRange.Point> prefix = match.range().prefix();
        for (int i = 0; i < prefix.size(); i++) {
            if (prefix.get(i).values().size() == 1) {
                settled.add(columns.get(i).column());
            }
        }
        IndexOrder way = NEITHER;
        int next = 0;
        for (SortKey key : order) {
            int position = positionOf(key.value(), target);
            if (settled.contains(position)) {
                continue;
            }
            while (next < columns.size() && settled.contains(columns.get(next).column())) {
                next++;
            }
            if (next == columns.size()) {
                return match.index().primary() && way != NEITHER ? way : NEITHER;
            }
            IndexOrder needed = key.descending() == columns.get(next).descending() ? FORWARD : BACKWARD;
            if (columns.get(next).column() != position || (way != NEITHER && way != needed)) {
                return NEITHER;
            }
            boolean nullIsLeast = key.nullsFirst() != key.descending();
            if (!nullIsLeast && !target.table().columns().get(position).notNull()) {
                return NEITHER;
            }
            way = needed;
            settled.add(position);
        }
        return way == NEITHER ? FORWARD : way;
    }

    private static int positionOf(Expr value, Scan.Target target) {
        for (Scan.Read read : target.reads()) {
            if (read.column().equals(value)) {
                return read.position();
            }
        }
        return -1;
    }
}
