package rowan.plan.change;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.plan.tree.KeyRange;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;

/**
 * The source of an update or delete that names one whole primary key. It has no second row to protect from the first's
 * change, so the row can be changed where it is found, in one descent of the index.
 *
 * @param key a value for each column of the primary key
 * @param reads the columns that {@code rest} takes from the row
 * @param rest the source without its scan. It gives one row, or none if the rest of the condition fails.
 */
public record KeyedRow(List<Expr> key, List<Scan.Read> reads, Plan rest) {

    /** Null if the source is of any other shape. */
    static @Nullable KeyedRow of(Plan source, TableDef table) {
        Plan bottom = source;
        while (bottom instanceof Stage.Project || bottom instanceof Stage.Filter) {
            bottom = ((Stage) bottom).input();
        }
        if (!(bottom instanceof Scan.IndexScan scan)
                || scan.target().table().id() != table.id()
                || !scan.probe().index().primary()
                || scan.probe().ranges().size() != 1) {
            return null;
        }
        List<Expr> key = new ArrayList<>();
        for (KeyRange.Point point : scan.probe().ranges().get(0).prefix()) {
            if (point.values().size() == 1) {
                key.add(point.values().get(0));
            }
        }
        return key.size() == scan.probe().index().columns().size()
                ? new KeyedRow(key, scan.target().reads(), withoutScan(source))
                : null;
    }

    private static Plan withoutScan(Plan plan) {
        return plan instanceof Scan ? Source.Values.oneRow() : Plans.mapInputs(plan, KeyedRow::withoutScan);
    }
}
