package rowan.plan.choose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.Estimates;
import rowan.plan.IndexUse;
import rowan.plan.cost.Costs;
import rowan.plan.cost.Estimator;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.KeyRange;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Scan.Fetch;
import rowan.plan.tree.Scan.Probe;
import rowan.value.Limits;

/**
 * Chooses how to read the rows of one table that pass some conditions.
 *
 * <p>An index that narrows the rows always beats a table scan, with one exception: on a large table, a range so wide
 * that fetching its rows one by one would cost more than reading them all.
 */
final class AccessPaths {
    /** A range for each branch takes more memory than the branch itself, so the very longest chains go without. */
    private static final long MOST_BRANCHES = Limits.STATEMENT_WEIGHT / 8;

    /** About how many bytes an entry takes, to guess a tree's height and its number of leaves. */
    private static final double ENTRY_BYTES = 14;

    /** A scan, and the conditions that it leaves to be tested. */
    private record Path(Scan scan, List<Expr> rest, double entries, double pages, double cost, boolean ordered) {}

    private final Scan.Target target;
    private final List<Expr> conditions;
    private final Wish wish;
    private final Estimator estimator;
    private final Restrictions restrictions;
    private final Set<Column> own;
    private final double tableRows;
    private final double tablePages;

    AccessPaths(Scan scan, List<Expr> conditions, Wish wish, Estimator estimator) {
        this.target = scan.target();
        this.conditions = conditions;
        this.wish = wish;
        this.estimator = estimator;
        this.restrictions = new Restrictions(target, estimator);
        this.own = new HashSet<>(scan.columns());
        this.tableRows = estimator.rows(target.table());
        this.tablePages = estimator.pages(target.table());
    }

    Choice choose(IndexUse use, Estimates estimates) {
        Path path = use == IndexUse.NEVER ? tableScan("") : best(use);
        double rows = rows(path);
        estimates.put(path.scan, path.entries, path.pages);
        Plan plan = Plans.filter(path.scan, path.rest);
        if (!path.rest.isEmpty()) {
            estimates.put(plan, rows, 0);
        }
        return new Choice(plan, rows, path.cost, path.ordered);
    }

    private double rows(Path path) {
        if (path.entries <= 1) {
            return 1;
        }
        return Math.max(1, Math.min(path.entries, tableRows * estimator.selectivity(conditions, own)));
    }

    private Path best(IndexUse use) {
        Path narrowed = null;
        Path wished = null;
        List<Restriction> usable = restrictions.in(conditions);
        List<IndexMatch> matches = new ArrayList<>();
        for (IndexDef index : target.table().indexes()) {
            IndexMatch match = IndexMatch.of(index, usable);
            if (match.isUnique() && match.descents() == 1) {
                return through(match);
            }
            matches.add(match);
        }
        int alternatives = 0;
        for (IndexMatch match : matches) {
            if (match.narrows()) {
                narrowed = cheaper(narrowed, through(match));
                alternatives++;
            } else if (servesWish(match)) {
                wished = cheaper(wished, through(match));
            }
        }
        for (Expr condition : conditions) {
            Path union = condition instanceof Expr.Or or ? throughEach(or) : null;
            if (union != null) {
                narrowed = cheaper(narrowed, union);
                alternatives++;
            }
        }
        Path best = narrowed != null ? narrowed : wished;
        if (best == null) {
            return tableScan("");
        }
        if (tablePages <= Costs.LARGE_TABLE_PAGES) {
            return best;
        }
        best = wished == null ? best : cheaper(best, wished);
        boolean mayBeWide = best.scan instanceof Scan.IndexUnion
                || !((Scan.IndexScan) best.scan).probe().index().primary();
        if (mayBeWide && use == IndexUse.AUTO && costFor(tableScan("")) < costFor(best)) {
            estimator.dependOn(conditions, true);
            return tableScan("an index would cost more: it finds about " + Math.round(100 * best.entries / tableRows)
                    + "% of a large table");
        }
        if (mayBeWide || alternatives > 1 || (narrowed != null && wished != null)) {
            estimator.dependOn(conditions, false);
        }
        return best;
    }

    private boolean servesWish(IndexMatch match) {
        return wish.hasOrder()
                ? IndexOrder.of(match, target, wish.order()) != IndexOrder.NEITHER
                : rowsPerWantedKey(match.index()) > 1;
    }

    /** If one row of each key would do, and keys have two rows or more on average, how many they have; otherwise 1. */
    private double rowsPerWantedKey(IndexDef index) {
        if (!wish.ignoresRepeats()
                || index.unique()
                || target.reads().size() != index.columns().size()
                || !target.isCoveredBy(index)
                || !conditions.stream().allMatch(Exprs::isCopyable)) {
            return 1;
        }
        double rows = tableRows;
        for (Column column : own) {
            rows /= Math.max(1, estimator.distinct(column));
        }
        return rows < 2 ? 1 : rows;
    }

    private Path cheaper(@Nullable Path known, Path other) {
        return known == null || costFor(other) < costFor(known) ? other : known;
    }

    private double costFor(Path path) {
        return new Choice(path.scan, wish.hasOrder() || wish.isLimited() ? rows(path) : 1, path.cost, path.ordered)
                .costFor(wish);
    }

    private Path tableScan(String note) {
        double cost = tableRows * (Costs.SCAN_ROW + testCost(conditions));
        return new Path(new Scan.TableScan(target, note), conditions, tableRows, tablePages, cost, false);
    }

    private static double testCost(List<Expr> tested) {
        return tested.isEmpty() ? 0 : Costs.TEST_ROW;
    }

    private double entries(IndexMatch match) {
        double entries =
                match.isUnique() ? match.descents() : tableRows * estimator.selectivity(match.conditions(), own);
        return Math.max(1, Math.min(tableRows, entries));
    }

    private Path through(IndexMatch match) {
        IndexDef index = match.index();
        Set<Expr> answered = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Restriction restriction : match.used()) {
            if (restriction.exact()) {
                answered.add(restriction.condition());
            }
        }
        List<Expr> rest = new ArrayList<>(conditions);
        rest.removeIf(answered::contains);

        IndexOrder way = wish.hasOrder() ? IndexOrder.of(match, target, wish.order()) : IndexOrder.NEITHER;
        boolean ordered = way != IndexOrder.NEITHER;
        // Rows lie in the primary index's order, and one key's pointers are stored sorted.
        boolean nearAnyway = index.primary() || (match.isWholeKey() && match.descents() == 1);
        boolean stopsEarly = wish.isLimited() && !wish.hasOrder();
        boolean covered = target.isCoveredBy(index);
        double repeats = rowsPerWantedKey(index);
        Fetch fetch = covered
                ? (repeats > 1 ? Fetch.EACH_KEY_ONCE : Fetch.INDEX_ONLY)
                : nearAnyway || ordered || stopsEarly ? Fetch.IN_KEY_ORDER : Fetch.SORTED_POINTERS;

        double entries = Math.max(1, entries(match) / repeats);
        double perRow;
        double dataPages;
        if (covered) {
            perRow = Costs.INDEX_ENTRY;
            dataPages = 0;
        } else if (index.primary()) {
            perRow = Costs.SCAN_ROW;
            dataPages = Math.max(match.descents(), tablePages * entries / tableRows);
        } else {
            boolean near = nearAnyway || fetch == Fetch.SORTED_POINTERS;
            perRow = Costs.INDEX_ENTRY + (near ? Costs.FETCH_NEAR : Costs.FETCH_FAR);
            dataPages = near ? Math.min(entries, tablePages) : entries;
        }
        Probe probe = new Probe(index, List.of(match.range()));
        return new Path(
                new Scan.IndexScan(target, probe, way == IndexOrder.BACKWARD, fetch),
                rest,
                entries,
                indexPages(match.descents(), index.primary() && !covered ? 0 : entries) + dataPages,
                match.descents() * Costs.DESCENT + entries * (perRow + testCost(rest)),
                ordered);
    }

    private double indexPages(double descents, double entries) {
        double fanout = estimator.pageSize() / ENTRY_BYTES;
        double height = Math.max(1, Math.ceil(Math.log(tableRows) / Math.log(fanout)));
        return descents * height + Math.floor(entries / fanout);
    }

    /** The best index for each branch of an {@code or}, if every branch has one. */
    private @Nullable Path throughEach(Expr.Or or) {
        if (or.operands().size() > MOST_BRANCHES) {
            return null;
        }
        Map<IndexDef, List<KeyRange>> ranges = new LinkedHashMap<>();
        double entries = 0;
        double descents = 0;
        for (Expr branch : or.operands()) {
            IndexMatch match = narrowest(restrictions.in(Exprs.conjuncts(branch)));
            if (match == null) {
                return null;
            }
            ranges.computeIfAbsent(match.index(), first -> new ArrayList<>()).add(match.range());
            entries = Math.min(tableRows, entries + entries(match));
            descents += match.descents();
        }
        List<Probe> probes = new ArrayList<>();
        ranges.forEach((index, its) -> probes.add(new Probe(index, its)));
        Probe first = probes.get(0);
        Scan scan = probes.size() > 1
                ? new Scan.IndexUnion(target, probes)
                : new Scan.IndexScan(
                        target, first, false, first.index().primary() ? Fetch.IN_KEY_ORDER : Fetch.SORTED_POINTERS);
        double cost = descents * Costs.DESCENT + entries * (Costs.INDEX_ENTRY + Costs.FETCH_NEAR + Costs.TEST_ROW);
        return new Path(
                scan, conditions, entries, indexPages(descents, entries) + Math.min(entries, tablePages), cost, false);
    }

    private @Nullable IndexMatch narrowest(List<Restriction> usable) {
        IndexMatch best = null;
        for (IndexDef index : target.table().indexes()) {
            IndexMatch match = IndexMatch.of(index, usable);
            if (match.narrows() && (best == null || entries(match) < entries(best))) {
                best = match;
            }
        }
        return best;
    }
}
