package rowan.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.table.TestTable.cells;
import static rowan.table.TestTable.index;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.storage.PageKind;
import rowan.value.Cell;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.Type;

class TableWriterTest {
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void rowsThatArriveInKeyOrderNeverMoveAndFillTheirPages(int direction) {
        TestTable table = TestTable.of(500, Type.INTEGER, Type.TEXT);
        long[] pointers = new long[1000];
        for (int i = 0; i < pointers.length; i++) {
            table.insert(5000 + direction * i, "0123456789");
            pointers[i] = table.writer.pointer();
        }
        for (int i = 0; i < pointers.length; i++) {
            table.find(5000 + direction * i);
            assertThat(table.writer.pointer()).isEqualTo(pointers[i]);
        }
        // 481 bytes hold 25 rows of 19.
        assertThat(Tables.pageCount(table.pager, table.layout)).isEqualTo(40);
    }

    @Test
    void aRunOfKeysInTheMiddleOfATableFillsItsPages() {
        TestTable table = TestTable.of(500, Type.INTEGER, Type.TEXT);
        for (int id = 9000; id < 9005; id++) {
            table.insert(id, "0123456789");
        }
        for (int id = 1000; id < 2000; id++) {
            table.insert(id, "0123456789");
        }
        assertThat(Tables.pageCount(table.pager, table.layout)).isEqualTo(41);
    }

    @Test
    void aRowKeepsItsPointerAsItsNeighboursComeAndGo() {
        TestTable table = TestTable.of(4096, Type.INTEGER);
        table.insert(1);
        table.insert(5);
        long pointer = table.writer.pointer();
        table.insert(3);
        table.insert(0);
        table.find(1);
        table.writer.delete(table.pager);
        table.find(5);
        assertThat(table.writer.pointer()).isEqualTo(pointer);
    }

    @Test
    void nearlyEmptyPagesMerge() {
        TestTable table = TestTable.of(500, Type.INTEGER, Type.INTEGER);
        table.addIndex(index(false, 1));
        for (int id = 0; id < 4000; id++) {
            table.insert(id, id % 7);
        }
        int full = Tables.pageCount(table.pager, table.layout);
        for (int id = 0; id < 4000; id++) {
            if (id % 20 != 0 && table.find(id)) {
                table.writer.delete(table.pager);
            }
        }
        assertThat(Tables.pageCount(table.pager, table.layout)).isLessThan(full / 5);
        assertThat(Tables.changeCount(table.pager, table.layout)).isEqualTo(4000 + 3800);
        table.assertSound();
    }

    @Test
    void anUpdateThatChangesNoKeyTouchesNoIndex() {
        TestTable table = TestTable.of(4096, Type.INTEGER, Type.INTEGER, Type.TEXT);
        table.addIndex(index(true, 1));
        table.insert(1, 10, "short");
        table.find(1);
        long before = table.pager.counters().accesses(PageKind.LEAF);
        table.writer.update(table.pager, cells(List.of(1, 10, "rather longer")));
        assertThat(table.pager.counters().accesses(PageKind.LEAF)).isEqualTo(before);
        assertThat(table.scan(1, null, false)).containsExactly(List.of(1L, 10L, "rather longer"));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 65_536})
    void storesTheMostColumnsAtAnyPageSize(int pageSize) {
        TestTable table = TestTable.of(
                pageSize, Collections.nCopies(Limits.COLUMNS, Type.BIGINT).toArray(Type[]::new));
        table.addIndex(index(true, Limits.COLUMNS - 1));
        List<List<Object>> rows = LongStream.range(0, 30)
                .mapToObj(
                        id -> LongStream.range(id, id + Limits.COLUMNS).boxed().toArray())
                .map(Arrays::asList)
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            table.insert(rows.get(i * 7 % rows.size()).toArray());
        }
        assertThat(table.scan(1, null, false)).isEqualTo(rows);
        table.assertSound();
    }

    @Test
    void theLargestPageHoldsThousandsOfRowsInAnyOrder() {
        TestTable table = TestTable.of(65_536, Type.INTEGER);
        new Random(1).ints(0, 100_000).distinct().limit(10_000).forEach(table::insert);
        assertThat(Tables.pageCount(table.pager, table.layout)).isEqualTo(2);
        table.assertSound();
    }

    @Test
    void aHugeValueIsReadOnlyWhenItIsWanted() {
        TestTable table = TestTable.of(4096, Type.INTEGER, Type.TEXT, Type.INTEGER);
        String huge = "0123456789abcdef".repeat(1 << 20);
        table.insert(1, huge, 42);
        assertThat(huge.equals(table.scan(0, null, false).get(0).get(1))).isTrue();

        Cell last = new Cell();
        long before = table.pager.counters().accesses(PageKind.OVERFLOW);
        try (RowCursor cursor = RowCursor.of(table.layout, 0, new Cell[] {null, null, last})) {
            cursor.open(table.pager, null, false);
            assertThat(cursor.next()).isTrue();
        }
        assertThat(last.getLong()).isEqualTo(42);
        assertThat(table.pager.counters().accesses(PageKind.OVERFLOW)).isEqualTo(before);
    }

    @Test
    void storesRowsOfEverySizeAroundThatOfAPage() {
        TestTable table = TestTable.of(100, Type.INTEGER, Type.TEXT);
        for (int size = 0; size < 400; size++) {
            table.insert(size * 7 % 400, "x".repeat(size * 7 % 400));
        }
        assertThat(table.scan(0, null, false))
                .hasSize(400)
                .allMatch(row -> row.get(1).equals("x".repeat(((Long) row.get(0)).intValue())));
        table.assertSound();
    }

    @Test
    void aKeyOverTheLimitIsRefusedBeforeAnythingChanges() {
        TestTable table = TestTable.of(4096, Type.INTEGER, Type.TEXT);
        table.addIndex(index(false, 1));
        assertThatThrownBy(() -> table.insert(1, "x".repeat(Limits.KEY_BYTES)))
                .isInstanceOf(RowanException.class)
                .hasMessage("an index key of 65537 bytes is over the limit of 65536");
        assertThat(Tables.rowCount(table.pager, table.layout)).isZero();
        table.assertSound();
    }

    @Test
    void aUniqueIndexIsBuiltOverNullsButNotOverDuplicates() {
        TestTable table = TestTable.of(4096, Type.INTEGER, Type.TEXT, Type.TEXT);
        table.insert(1, null, "a");
        table.insert(2, null, "b");
        table.insert(3, "c", "b");
        assertThat(table.addIndex(index(true, 1))).isEmpty();
        assertThat(table.addIndex(index(true, ~2))).extracting(Cell::getString).containsExactly("b");
    }

    @Test
    void theIdentityCounterOutlastsTheRows() {
        TestTable table = TestTable.of(100, Type.INTEGER);
        table.insert(1);
        Tables.setIdentity(table.pager, table.layout, Long.MAX_VALUE);
        Tables.clear(table.pager, table.layout);
        assertThat(Tables.identity(table.pager, table.layout)).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void theTextbookOrderFollowsTheLargestKey() {
        assertThat(IndexLayout.textbookOrder(4096, List.of(Type.varchar(10)))).isEqualTo(169);
        assertThat(IndexLayout.textbookOrder(4096, List.of(Type.INTEGER, Type.DOUBLE)))
                .isEqualTo(255);
        assertThat(IndexLayout.textbookOrder(100, List.of(Type.varchar(Integer.MAX_VALUE))))
                .isEqualTo(3);
        assertThat(IndexLayout.textbookOrder(4096, List.of(Type.INTEGER, Type.TEXT)))
                .isZero();
    }
}
