package rowan.plan.cost;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Folding;
import rowan.plan.Environment;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Stage;
import rowan.table.Tables;
import rowan.value.RowanException;
import rowan.value.Slots;

/**
 * Estimates the share of rows that pass a condition, its <em>selectivity</em>.
 *
 * <p>An equality passes one distinct value's share. Any other condition on one column is simply tried on a sample of
 * that column. Conditions on different columns are taken to be independent.
 */
public final class Estimator {
    private static final double UNKNOWN_SELECTIVITY = 1.0 / 3;
    private static final double UNKNOWN_DISTINCT = 200;
    /** With fewer distinct values than this, which one is asked for matters, and the sample knows them all. */
    private static final double FEW_VALUES = 50;

    private record Stored(TableDef table, int position) {}

    private final Environment environment;
    private final Slots slots;
    private final BitSet parameterSlots;
    private final Map<Column, Stored> stored = new HashMap<>();
    private final IdentityHashMap<Expr, Double> tried = new IdentityHashMap<>();

    public Estimator(Environment environment, Slots slots, BitSet parameterSlots) {
        this.environment = environment;
        this.slots = slots;
        this.parameterSlots = parameterSlots;
    }

    /** Learns which of the plan's columns hold the values of a table's column. */
    public void meet(Plan plan) {
        for (Plan input : plan.inputs()) {
            meet(input);
        }
        if (plan instanceof Scan scan) {
            for (Scan.Read read : scan.target().reads()) {
                stored.put(read.column(), new Stored(scan.target().table(), read.position()));
            }
        } else if (plan instanceof Stage.Project project) {
            project.assignments().forEach(this::meetCopy);
        } else if (plan instanceof Stage.Aggregate aggregate) {
            aggregate.keys().forEach(this::meetCopy);
        }
    }

    private void meetCopy(Stage.Assignment assignment) {
        Stored source = storedOf(assignment.value());
        if (source != null) {
            stored.put(assignment.column(), source);
        }
    }

    private @Nullable Stored storedOf(Expr expr) {
        if (expr instanceof Expr.Cast cast && cast.conversion() == Expr.Conversion.IMPLICIT) {
            return storedOf(cast.operand());
        }
        return expr instanceof Column column ? stored.get(column) : null;
    }

    public double rows(TableDef table) {
        return Math.max(1, Tables.rowCount(environment.pager(), table.layout()));
    }

    public double pages(TableDef table) {
        return Math.max(1, Tables.pageCount(environment.pager(), table.layout()));
    }

    public int pageSize() {
        return environment.pager().pageSize();
    }

    /** The rows of the table that the value comes from; infinite when it comes from none. */
    public double sourceRows(Expr value) {
        Stored source = storedOf(value);
        return source == null ? Double.POSITIVE_INFINITY : rows(source.table);
    }

    /** How many different values the expression has over its whole table. */
    public double distinct(Expr value) {
        Stored source = storedOf(value);
        if (source == null) {
            return Exprs.isLiteral(value) ? 1 : UNKNOWN_DISTINCT;
        }
        boolean unique = source.position == source.table.columns().size()
                || source.table.uniqueIndexOn(List.of(source.position)) != null;
        return unique ? rows(source.table) : sample(source).distinct();
    }

    private ColumnSample sample(Stored source) {
        return environment.statistics().sample(environment.pager(), source.table, source.position);
    }

    /** The selectivity of conditions on rows that have these columns. Any other column is fixed, but not known. */
    public double selectivity(List<Expr> conditions, Set<Column> own) {
        double selectivity = 1;
        Map<Column, List<Expr>> byColumn = new LinkedHashMap<>();
        for (Expr condition : conditions) {
            Column column = sampledColumn(condition);
            if (column != null && own.contains(column)) {
                byColumn.computeIfAbsent(column, first -> new ArrayList<>()).add(condition);
            } else {
                selectivity *= guess(condition, own);
            }
        }
        for (Map.Entry<Column, List<Expr>> group : byColumn.entrySet()) {
            Expr condition = Exprs.and(group.getValue());
            selectivity *= tried.computeIfAbsent(condition, each -> tryOnSample(each, group.getKey()));
        }
        return selectivity;
    }

    /** The one column on whose sample the condition is best tried, if there is one. */
    private @Nullable Column sampledColumn(Expr condition) {
        Set<Column> columns = Exprs.columns(condition);
        if (columns.size() != 1 || Exprs.hasSubquery(condition) || Exprs.isVolatile(condition)) {
            return null;
        }
        Column column = columns.iterator().next();
        boolean picksValues = condition instanceof Expr.InList
                || (condition instanceof Expr.Compare test && test.comparison() == Comparison.EQUAL);
        boolean ofPlainColumn = picksValues && condition.operands().contains(column);
        return stored.containsKey(column) && !(ofPlainColumn && distinct(column) >= FEW_VALUES) ? column : null;
    }

    private double tryOnSample(Expr condition, Column column) {
        Stored source = stored.get(column);
        return source == null
                ? UNKNOWN_SELECTIVITY
                : SampleTrial.share(condition, sample(source).values(), slots, UNKNOWN_SELECTIVITY);
    }

    private double guess(Expr condition, Set<Column> own) {
        if (condition instanceof Expr.And) {
            return selectivity(condition.operands(), own);
        } else if (condition instanceof Expr.Or) {
            double missed = 1;
            for (Expr branch : condition.operands()) {
                missed *= 1 - selectivity(List.of(branch), own);
            }
            return 1 - missed;
        } else if (condition instanceof Expr.Not not) {
            return Math.max(0.1, 1 - selectivity(List.of(not.operand()), own));
        } else if (condition instanceof Expr.InList in) {
            return Math.min(1, in.items().size() / distinct(in.value()));
        } else if (condition instanceof Expr.Compare test
                && !test.comparison().holds(-1)
                && !test.comparison().holds(1)) {
            double left = Exprs.usesAny(test.left(), own) ? distinct(test.left()) : 1;
            return 1 / Math.max(left, Exprs.usesAny(test.right(), own) ? distinct(test.right()) : 1);
        } else if (condition instanceof Expr.Compare test
                && test.comparison().holds(-1)
                && test.comparison().holds(1)) {
            return 0.9;
        }
        return Exprs.isTrue(condition) ? 1 : UNKNOWN_SELECTIVITY;
    }

    /**
     * Ties the plan to the values that these conditions' estimates rest on. Trying a sample does not do that by itself,
     * since most estimates decide nothing.
     *
     * @param evenParameters false to leave out {@code ?}, so that a prepared statement keeps its plan
     */
    public void dependOn(List<Expr> conditions, boolean evenParameters) {
        for (Expr condition : conditions) {
            if (condition instanceof Expr.And || condition instanceof Expr.Or) {
                dependOn(condition.operands(), evenParameters);
            } else if (sampledColumn(condition) != null) {
                readSlots(condition, evenParameters);
            }
        }
    }

    private void readSlots(Expr expr, boolean evenParameters) {
        if (expr instanceof Expr.Slot slot && (evenParameters || !parameterSlots.get(slot.index()))) {
            slots.read(slot.index());
        }
        for (Expr operand : expr.operands()) {
            readSlots(operand, evenParameters);
        }
    }

    /** The value of a count such as a limit, or {@code ifNull}. One that is not written out is taken to be small. */
    public double count(Expr expr, double ifNull) {
        if (Exprs.any(expr, part -> part instanceof Expr.Slot slot && parameterSlots.get(slot.index()))) {
            return UNKNOWN_DISTINCT;
        }
        return valueOf(expr) instanceof Number number ? number.doubleValue() : ifNull;
    }

    /** The value of a literal, to which the plan is then tied; null if it has none before the statement runs. */
    public @Nullable Object valueOf(Expr expr) {
        try {
            return Exprs.isLiteral(expr) ? Folding.evaluate(expr, slots).object() : null;
        } catch (RowanException reportedWhenRun) {
            return null;
        }
    }
}
