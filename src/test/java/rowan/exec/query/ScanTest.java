package rowan.exec.query;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.exec.query.Bench.AMPLE;
import static rowan.exec.query.Bench.at;
import static rowan.exec.query.Bench.constant;
import static rowan.exec.query.Bench.less;
import static rowan.exec.query.Bench.numberOrNull;
import static rowan.exec.query.Bench.row;
import static rowan.exec.query.Bench.textOf;
import static rowan.exec.query.Bench.unordered;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.catalog.ColumnDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.plan.Estimates;
import rowan.plan.tree.KeyRange;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Stage;
import rowan.sort.MemoryBudget;
import rowan.sort.Sorter;
import rowan.table.IndexLayout;
import rowan.table.KeyColumn;
import rowan.table.TableLayout;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.Type;

/** Over a table (id, a, b, note) whose key is id, with an index on (a desc, b). */
class ScanTest extends OperatorTest {
    private static final int ROWS = 600;
    private static final int VALUES = 9;
    private static final Comparator<Long> NULLS_FIRST = Comparator.nullsFirst(Comparator.naturalOrder());
    private static final Comparator<List<Object>> INDEX_ORDER = Comparator.comparing(
                    (List<Object> row) -> (Long) row.get(1), NULLS_FIRST.reversed())
            .thenComparing(row -> (Long) row.get(2), NULLS_FIRST);

    private final List<List<Object>> rows = new ArrayList<>();
    private final TableDef table = createTable();

    @Test
    void overlappingRangesGiveEachRowOnceAndInOrder() {
        for (int round = 0; round < 200; round++) {
            Scan.Probe probe = probe(1);
            boolean backward = random.nextBoolean();
            List<List<Object>> expected = new ArrayList<>(rowsIn(List.of(probe)));
            expected.sort(backward ? INDEX_ORDER.reversed() : INDEX_ORDER);
            List<List<Object>> keys = Lists.map(expected, row -> row.subList(1, 3));

            List<List<Object>> found =
                    bench.run(new Scan.IndexScan(target(0, 1, 2, 3), probe, backward, Scan.Fetch.IN_KEY_ORDER), AMPLE);
            assertThat(unordered(found)).as("%s", probe.ranges()).isEqualTo(unordered(expected));
            assertThat(Lists.map(found, row -> row.subList(1, 3))).isEqualTo(keys);
            assertThat(bench.run(new Scan.IndexScan(target(1, 2), probe, backward, Scan.Fetch.INDEX_ONLY), AMPLE))
                    .isEqualTo(keys);
        }
    }

    @Test
    void rangesOfThePrimaryKeyComeInItsOrder() {
        for (int round = 0; round < 200; round++) {
            Scan.Probe probe = probe(0);
            boolean backward = random.nextBoolean();
            List<List<Object>> expected = new ArrayList<>(rowsIn(List.of(probe)));
            if (backward) {
                Collections.reverse(expected);
            }
            assertThat(bench.run(
                            new Scan.IndexScan(target(0, 1, 2, 3), probe, backward, Scan.Fetch.IN_KEY_ORDER), AMPLE))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aUnionOfIndexesGivesEachRowThatPassesItsFilterOnce() {
        for (int round = 0; round < 60; round++) {
            List<Scan.Probe> probes = List.of(probe(0), probe(1));
            Plan union = new Scan.IndexUnion(target(0, 1, 2, 3), probes);
            assertThat(unordered(bench.run(
                            new Stage.Filter(union, less(at(union, 0), constant(400L))),
                            round % 2 == 0 ? AMPLE : 2000)))
                    .isEqualTo(unordered(rowsIn(probes).stream()
                            .filter(row -> (Long) row.get(0) < 400)
                            .toList()));
        }
    }

    @Test
    void aFilteredScanStillGivesTheColumnsThatTheFilterDoesNotRead() {
        Plan scan = new Scan.TableScan(target(0, 1, 2, 3), "");
        assertThat(bench.run(new Stage.Filter(scan, new Expr.IsNull(at(scan, 2))), AMPLE))
                .isEqualTo(rows.stream().filter(row -> row.get(2) == null).toList());
    }

    @Test
    void sortedPointersReadNoDataPageTwice() {
        long pages = Tables.pageCount(bench.pager, table.layout());
        assertThat(pagesOf(Scan.Fetch.SORTED_POINTERS)).containsEntry("data", pages);
        assertThat(pagesOf(Scan.Fetch.INDEX_ONLY)).doesNotContainKey("data").containsKey("leaf");
        Map<String, Long> inKeyOrder = pagesOf(Scan.Fetch.IN_KEY_ORDER);
        assertThat(inKeyOrder.get("distinct pages")).isGreaterThan(pages).isLessThan(inKeyOrder.get("data"));
    }

    @Test
    void aLookupByKeyMakesNoObject() {
        KeyRange key = new KeyRange(List.of(new KeyRange.Point(List.of(constant(77L)), false)), null, null);
        Scan.Probe probe = new Scan.Probe(table.trees().get(0), List.of(key));
        Plan scan = new Scan.IndexScan(target(0, 1, 2, 3), probe, false, Scan.Fetch.IN_KEY_ORDER);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int lookups = 2000;
        bench.compile(scan, AMPLE, false).run(lookup -> {
            int found = 0;
            long before = thread.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < lookups; i++) {
                while (lookup.next()) {
                    found++;
                }
                lookup.close();
                lookup.open();
            }
            long allocated = thread.getCurrentThreadAllocatedBytes() - before;
            assertThat(found).isEqualTo(lookups);
            assertThat(allocated).isLessThan(8L * lookups);
        });
    }

    private Map<String, Long> pagesOf(Scan.Fetch fetch) {
        Plan scan = new Scan.IndexScan(
                target(1), new Scan.Probe(table.trees().get(1), List.of(KeyRange.ALL)), false, fetch);
        Bench.Compiled compiled = bench.compile(scan, AMPLE, true);
        assertThat(compiled.rows()).hasSize(ROWS);
        return compiled.compiler.explain(scan, new Estimates()).actuals().counts();
    }

    private Scan.Probe probe(int index) {
        IndexDef tree = table.trees().get(index);
        int bound = index == 0 ? 60 : VALUES;
        List<KeyRange> ranges = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            List<KeyRange.Point> prefix = new ArrayList<>();
            for (int length = random.nextInt(tree.columns().size() + 1); length > 0; length--) {
                List<Expr> values = IntStream.range(0, 1 + random.nextInt(4))
                        .mapToObj(i -> constant(numberOrNull(random, bound)))
                        .toList();
                prefix.add(new KeyRange.Point(values, random.nextBoolean()));
            }
            boolean isWhole = prefix.size() == tree.columns().size();
            ranges.add(new KeyRange(prefix, isWhole ? null : bound(bound), isWhole ? null : bound(bound)));
        }
        return new Scan.Probe(tree, ranges);
    }

    private KeyRange.Bound bound(int bound) {
        return random.nextInt(4) == 0
                ? null
                : new KeyRange.Bound(constant(numberOrNull(random, bound)), random.nextBoolean());
    }

    private List<List<Object>> rowsIn(List<Scan.Probe> probes) {
        return rows.stream()
                .filter(row -> probes.stream().anyMatch(probe -> {
                    List<Long> key = Lists.map(probe.index().positions(), position -> (Long) row.get(position));
                    return probe.ranges().stream().anyMatch(range -> holds(range, key));
                }))
                .toList();
    }

    private static boolean holds(KeyRange range, List<Long> key) {
        int length = range.prefix().size();
        for (int i = 0; i < length; i++) {
            KeyRange.Point point = range.prefix().get(i);
            if (!Lists.map(point.values(), ScanTest::numberOf).contains(key.get(i))
                    || (key.get(i) == null && !point.nullMatches())) {
                return false;
            }
        }
        return (range.low() == null || passes(range.low(), key.get(length), 1))
                && (range.high() == null || passes(range.high(), key.get(length), -1));
    }

    private static boolean passes(KeyRange.Bound bound, Long value, int side) {
        Long limit = numberOf(bound.value());
        return value != null && limit != null && side * value.compareTo(limit) >= (bound.inclusive() ? 0 : 1);
    }

    private static Long numberOf(Expr constant) {
        return (Long) ((Expr.Constant) constant).value().object();
    }

    private Scan.Target target(Integer... positions) {
        return new Scan.Target(
                table,
                "t",
                Lists.map(List.of(positions), position -> new Scan.Read(position, bench.column(table.type(position)))));
    }

    private TableDef createTable() {
        List<Type> types = List.of(Type.BIGINT, Type.BIGINT, Type.BIGINT, Type.TEXT);
        TableLayout layout =
                Tables.create(bench.pager, types, new IndexLayout(0, List.of(new KeyColumn(0, false)), true, 0, false));
        TableWriter writer = new TableWriter(layout, new Cell[types.size()]);
        for (long id = 0; id < ROWS; id++) {
            List<Object> row = row(id, numberOrNull(random, VALUES), numberOrNull(random, VALUES), textOf(id));
            rows.add(row);
            writer.insert(
                    bench.pager,
                    Lists.map(row, each -> Bench.value(each).writeTo(new Cell()))
                            .toArray(Cell[]::new));
        }
        IndexLayout wanted =
                new IndexLayout(0, List.of(new KeyColumn(1, true), new KeyColumn(2, false)), false, 0, false);
        Sorter sorter = new Sorter(bench.disk::temporaryFile, new MemoryBudget(AMPLE).newShare(), () -> {});
        int root = Tables.buildIndex(bench.pager, layout, wanted, sorter, Cell.array(2))
                .root();
        List<IndexDef> trees = List.of(
                new IndexDef(
                        "t_key",
                        IndexDef.Role.PRIMARY_KEY,
                        List.of(new IndexColumn(0, false)),
                        layout.indexes().get(0).root(),
                        0,
                        false),
                new IndexDef(
                        "t_ab",
                        IndexDef.Role.INDEX,
                        List.of(new IndexColumn(1, true), new IndexColumn(2, false)),
                        root,
                        0,
                        false));
        List<ColumnDef> columns = List.of(
                ColumnDef.of("id", Type.BIGINT),
                ColumnDef.of("a", Type.BIGINT),
                ColumnDef.of("b", Type.BIGINT),
                ColumnDef.of("note", Type.TEXT));
        return new TableDef(1, "t", columns, layout.header(), trees, List.of(), List.of());
    }
}
