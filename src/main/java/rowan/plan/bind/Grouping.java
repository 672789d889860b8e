package rowan.plan.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The keys and aggregates of one select. Expressions are first bound as if there were no groups, and then
 * {@linkplain #lift lifted} to speak of the keys, which is where a column that has no one value in a group shows.
 */
final class Grouping {
    private record Use(String name, int token) {}

    private final Binder binder;
    private final Plan input;
    private final Set<Column> inputColumns;
    private final List<Assignment> keys = new ArrayList<>();
    private final List<Aggregation> aggregations = new ArrayList<>();
    private final Map<Expr, Use> lastUses = new HashMap<>();
    private boolean grouped;

    Grouping(Binder binder, Plan input) {
        this.binder = binder;
        this.input = input;
        this.inputColumns = new HashSet<>(input.columns());
    }

    /** Makes this a grouped select even with no key or aggregate, as {@code having} does. */
    void require() {
        grouped = true;
    }

    void noteUse(Field field, int token) {
        if (field.value() instanceof Column) {
            lastUses.put(field.value(), new Use(field.name(), token));
        }
    }

    Column addKey(Expr value) {
        grouped = true;
        for (Assignment key : keys) {
            if (binder.same(key.value(), value)) {
                return key.column();
            }
        }
        requireRoom(keys, "grouping keys");
        String name = value instanceof Column column ? column.name() : "key" + (keys.size() + 1);
        Column column = binder.newColumn(name, value.type());
        keys.add(new Assignment(column, value));
        return column;
    }

    Column add(Aggregation aggregation) {
        grouped = true;
        for (Aggregation known : aggregations) {
            if (same(known, aggregation)) {
                return known.column();
            }
        }
        requireRoom(aggregations, "aggregates");
        aggregations.add(aggregation);
        return aggregation.column();
    }

    private static void requireRoom(List<?> list, String what) {
        if (list.size() == Limits.COLUMNS) {
            throw Limits.exceeded("the number of " + what + " in a select", Limits.COLUMNS);
        }
    }

    private boolean same(Aggregation a, Aggregation b) {
        return a.call().function().name().equals(b.call().function().name())
                && a.distinct() == b.distinct()
                && binder.same(a.call().arguments(), b.call().arguments())
                && binder.same(a.filter(), b.filter())
                && sameOrder(binder, a.order(), b.order());
    }

    static boolean sameOrder(Binder binder, List<SortKey> a, List<SortKey> b) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = a.get(i).descending() == b.get(i).descending()
                    && a.get(i).nullsFirst() == b.get(i).nullsFirst()
                    && binder.same(a.get(i).value(), b.get(i).value());
        }
        return same;
    }

    boolean usesAggregate(Expr expr) {
        return !aggregations.isEmpty()
                && Exprs.usesAny(expr, new HashSet<>(Lists.map(aggregations, Aggregation::column)));
    }

    /** The same value, in terms of the keys and aggregates. */
    Expr lift(Expr expr) {
        if (!grouped) {
            return expr;
        }
        for (Assignment key : keys) {
            if (binder.same(key.value(), expr)) {
                return key.column();
            }
        }
        if (expr instanceof Column column && inputColumns.contains(column)) {
            if (!followsFromKeys(column, input)) {
                throw ungrouped(column);
            }
            return addKey(column);
        }
        return Exprs.mapOperands(expr, this::lift);
    }

    /** Whether the column is of a table whose primary key is among the keys, and so has one value in a group. */
    private boolean followsFromKeys(Column column, Plan plan) {
        if (plan instanceof Scan scan && scan.columns().contains(column)) {
            IndexDef primary = scan.target().table().primaryIndex();
            if (primary == null) {
                return false;
            }
            List<Expr> grouping = Lists.map(keys, Assignment::value);
            for (IndexColumn part : primary.columns()) {
                if (!grouping.contains(scan.columns().get(part.column()))) {
                    return false;
                }
            }
            return true;
        }
        for (Plan below : plan.inputs()) {
            if (followsFromKeys(column, below)) {
                return true;
            }
        }
        return false;
    }

    private RowanException ungrouped(Column column) {
        Use use = lastUses.getOrDefault(column, new Use(column.name(), RowanException.NOWHERE));
        return Binder.error(
                        SqlState.GROUPING_ERROR,
                        "column " + use.name + " has more than one value in a group",
                        use.token)
                .withHint("add it to group by, or use it in an aggregate such as min(" + use.name + ")");
    }

    /** Call once every expression is lifted, since lifting can add keys. */
    Plan plan(Plan filteredInput) {
        return grouped ? new Stage.Aggregate(filteredInput, keys, aggregations) : filteredInput;
    }
}
