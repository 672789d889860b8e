package rowan.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.table.TestTable.cell;
import static rowan.table.TestTable.cells;
import static rowan.table.TestTable.index;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rowan.btree.RecordPointer;
import rowan.storage.Page;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;

/** Pages that are wrong although their checksums are right. */
class DamagedTableTest {
    private static final int ROWS = 60;

    private final TestTable table = TestTable.of(250, Type.INTEGER, Type.TEXT, Type.INTEGER);
    private final DataPage page = new DataPage(table.pager);

    @BeforeEach
    void fill() {
        table.addIndex(index(true, 2));
        for (int id = 1; id <= ROWS; id++) {
            table.insert(2 * id, id % 10 == 0 ? "x".repeat(600) : "row " + id, id);
        }
        table.assertSound();
    }

    @Test
    void theViewOfAPageAccountsForEveryByte() {
        DataPageView view = DataPageView.of(table.pager, table.layout, pageOf(2));
        int end = 0;
        for (DataPageView.Region region : view.regions()) {
            assertThat(region.start()).isEqualTo(end);
            end = region.end();
        }
        assertThat(end).isEqualTo(250);
        List<Value> values = List.of(Value.ofLong(2), Value.ofText("row 1"), Value.ofLong(1));
        assertThat(view.rows().get(0)).isEqualTo(new DataPageView.Row(0, 235, 246, 0, values));
    }

    @Test
    void aChangedValueNoLongerMatchesItsIndexEntry() {
        page.pinForWrite(pageOf(2)).bytes()[245] = 99;
        assertThat(table.faults()).singleElement().asString().contains("leads to a row with another key");
    }

    @Test
    void aChangedKeyIsOutOfOrder() {
        page.pinForWrite(pageOf(2)).bytes()[239] = 99;
        assertThat(table.faults()).anyMatch(fault -> fault.contains("row 1 is out of key order"));
    }

    @Test
    void aRowThatIsMissingFromAnIndexIsNoticed() {
        table.find(2);
        byte[] key = new IndexRange(table.layout, 1).equal(cell(1)).prefix().toArray();
        table.layout.indexes().get(1).tree(table.pager).remove(key, key.length, table.writer.pointer());
        assertThat(table.faults()).singleElement().asString().contains("index entries is 59 but should be 60");
        assertThatThrownBy(() -> table.writer.delete(table.pager)).hasMessageContaining("does not agree with row 0");
    }

    @Test
    void aWrongRowCountIsNoticed() {
        TableHeader.ROWS.add(TableHeader.pinForWrite(table.pager, table.layout), 1);
        assertThat(table.faults()).singleElement().asString().contains("the count of rows is 61 but should be 60");
    }

    @Test
    void aChainThatLoopsEndsInAnError() {
        int first = pageOf(2);
        int last = pageOf(2 * ROWS);
        page.pinForWrite(first).setPrevious(last);
        page.pinForWrite(last).setNext(first);
        assertThatThrownBy(() -> table.scan(0, null, false)).hasMessageContaining("data page " + first + " is damaged");
        assertThatThrownBy(() -> Tables.clear(table.pager, table.layout)).isInstanceOf(RowanException.class);
        assertThat(table.faults()).isNotEmpty();
    }

    @Test
    void anyDamagedByteGivesAResultOrAnErrorOfOurs() {
        Random random = new Random(1);
        int savepoint = table.pager.savepoint();
        int refused = 0;
        for (int round = 0; round < 800; round++) {
            int id = 2 * random.nextInt(1, ROWS + 1);
            Page victim = table.pager.pinForWrite(round % 20 == 0 ? table.layout.header() : pageOf(id));
            victim.bytes()[random.nextInt(random.nextBoolean() ? 64 : 246)] = (byte) random.nextInt();
            table.faults();
            refused += attempt(() -> table.scan(0, null, id % 4 == 0));
            refused += attempt(() -> table.scan(1, null, false));
            refused += attempt(() -> changeRowsNear(id));
            table.pager.rollbackTo(savepoint);
        }
        assertThat(refused).isGreaterThan(400);
        table.assertSound();
    }

    private void changeRowsNear(int id) {
        table.insert(id + 1, "y".repeat(100), -1);
        if (table.find(id)) {
            table.writer.update(table.pager, cells(List.of(id, "changed", -2)));
        }
        for (int other = id - 20; other < id + 20; other++) {
            if (table.find(other)) {
                table.writer.delete(table.pager);
            }
        }
        Tables.clear(table.pager, table.layout);
    }

    private static int attempt(Runnable work) {
        try {
            work.run();
            return 0;
        } catch (RowanException e) {
            assertThat(e.state()).as(e.getMessage()).isEqualTo(SqlState.CORRUPT);
            return 1;
        }
    }

    private int pageOf(int id) {
        table.find(id);
        return RecordPointer.page(table.writer.pointer());
    }
}
