package rowan.table;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.table.TestTable.cell;
import static rowan.table.TestTable.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Limits;
import rowan.value.Type;

class RowCursorTest {
    private static final int ROWS = 3000;

    private final TestTable table = TestTable.of(500, Type.INTEGER, Type.TEXT, Type.INTEGER);
    private final Counters counters = table.pager.counters();
    private final Cell[] cells = Cell.array(3);

    @BeforeEach
    void fill() {
        for (int id = 0; id < ROWS; id++) {
            table.insert(id, "name" + id % 100, -id);
        }
        table.addIndex(index(false, 1, 2));
        counters.clear();
    }

    @Test
    void aTableScanReadsEachDataPageOnceAndNoIndex() {
        assertThat(table.scan(0, null, false)).hasSize(ROWS);
        assertThat(counters.accesses(PageKind.DATA)).isEqualTo(Tables.pageCount(table.pager, table.layout));
        assertThat(counters.accesses(PageKind.LEAF)).isZero();
    }

    @Test
    void aLookupReadsOnePathAndOneDataPage() {
        assertThat(table.scan(0, range(0).equal(cell(1234)), false)).containsExactly(List.of(1234L, "name34", -1234L));
        assertThat(counters.accesses(PageKind.LEAF)).isOne();
        assertThat(counters.accesses(PageKind.DATA)).isOne();
        assertThat(counters.accesses()).isLessThanOrEqualTo(4);
    }

    @Test
    void aPrimaryRangeDescendsOnceAndStopsAtItsBound() {
        assertThat(table.scan(0, range(0).above(cell(1000), true).below(cell(1300), false), false))
                .hasSize(300);
        assertThat(counters.accesses(PageKind.LEAF)).isOne();
        assertThat(counters.accesses(PageKind.DATA)).isBetween(12L, 14L);
    }

    @Test
    void anIndexOnlyScanReadsNoDataPage() {
        RowCursor cursor = RowCursor.indexOnly(table.layout, 1, new Cell[] {null, null, cells[2]});
        cursor.open(table.pager, range(1).equal(cell("name7")).above(cell(-300), true), true);
        assertThat(drain(cursor, cells[2])).containsExactly(-7L, -107L, -207L);
        assertThat(counters.accesses(PageKind.DATA)).isZero();
    }

    @Test
    void aBoundMayBeLongerThanAnyKey() {
        Cell huge = cell("name5" + "0".repeat(2 * Limits.KEY_BYTES));
        assertThat(table.scan(1, range(1).above(cell("name5"), false).below(huge, true), false))
                .hasSize(30);
        assertThat(table.scan(1, range(1).equal(huge).equal(cell(1)), false)).isEmpty();
    }

    @Test
    void deferredColumnsWaitUntilTheyAreAskedFor() {
        try (RowCursor cursor = RowCursor.of(table.layout, 0, cells)) {
            cursor.defer(1);
            cursor.open(table.pager, null, true);
            cursor.next();
            assertThat(table.values(cells)).containsExactly(2999L, null, -2999L);
            cursor.readDeferred();
            assertThat(cells[1].getString()).isEqualTo("name99");
        }
    }

    @Test
    void aRowIsFoundAgainByItsPointerAndByItsKey() {
        ByteSink key = new ByteSink().put(0);
        long pointer;
        try (RowCursor cursor = RowCursor.indexOnly(table.layout, 1, new Cell[0])) {
            cursor.open(table.pager, range(1).equal(cell("name7")), false);
            cursor.next();
            pointer = cursor.pointer();
            cursor.writePrimaryKey(key);
        }
        try (RowFetcher fetcher = new RowFetcher(table.layout, cells)) {
            fetcher.open(table.pager);
            fetcher.fetch(pointer);
            assertThat(cells[0].getLong()).isEqualTo(2907);
        }
        assertThat(table.writer.find(table.pager, key.array(), 1, key.length() - 1))
                .isTrue();
        assertThat(table.writer.pointer()).isEqualTo(pointer);
        assertThat(table.pager.pinnedCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void overlappingRangesGiveEachRowOnce(boolean backward) {
        Random random = new Random(1);
        RowCursor cursor = RowCursor.of(table.layout, 0, cells);
        for (int round = 0; round < 100; round++) {
            TreeSet<Long> expected =
                    new TreeSet<>(backward ? Comparator.reverseOrder() : Comparator.<Long>naturalOrder());
            List<IndexRange> ranges = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                long low = random.nextInt(40);
                long high = low + (random.nextBoolean() ? 0 : random.nextInt(10));
                LongStream.rangeClosed(low, high).forEach(expected::add);
                ranges.add(
                        low == high
                                ? range(0).equal(cell(low))
                                : range(0).above(cell(low), true).below(cell(high + 1), false));
            }
            ranges.sort((a, b) -> a.compareStart(b, backward));
            IndexRange rest = ranges.get(0);
            List<Long> found = new ArrayList<>();
            for (IndexRange next : ranges) {
                if (next != rest) {
                    rest.takeRest(next, backward);
                }
                cursor.open(table.pager, rest, backward);
                found.addAll(drain(cursor, cells[0]));
            }
            assertThat(found).containsExactlyElementsOf(expected);
        }
    }

    @Test
    void aSampleCoversTheTableAndIsNotCounted() {
        List<Long> ids = new ArrayList<>();
        Tables.sample(table.pager, table.layout, 300, cells, () -> ids.add(cells[0].getLong()));
        assertThat(ids).doesNotHaveDuplicates().hasSizeBetween(250, 350);
        assertThat(ids.stream().filter(id -> id >= ROWS * 2 / 3).count()).isBetween(80L, 120L);

        ids.clear();
        Tables.sample(table.pager, table.layout, ROWS, cells, () -> ids.add(cells[0].getLong()));
        assertThat(ids).hasSize(ROWS);
        assertThat(counters.accesses()).isZero();
    }

    private IndexRange range(int index) {
        return new IndexRange(table.layout, index);
    }

    private static List<Long> drain(RowCursor cursor, Cell cell) {
        List<Long> values = new ArrayList<>();
        while (cursor.next()) {
            values.add(cell.getLong());
        }
        return values;
    }
}
