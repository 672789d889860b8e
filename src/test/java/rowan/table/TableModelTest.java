package rowan.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static rowan.table.TestTable.cell;
import static rowan.table.TestTable.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.storage.SimulatedDisk;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.Cell;
import rowan.value.Type;

/** Random work on a table with several indexes, against a list of rows. */
class TableModelTest {
    private static final List<Type> COLUMNS = List.of(Type.INTEGER, Type.TEXT, Type.INTEGER, Type.BIGINT, Type.TEXT);
    private static final int ID = 0;
    private static final int NAME = 1;
    private static final int FLAG = 2;
    private static final int CODE = 3;
    private static final int NOTE = 4;
    private static final int STEPS = 1600;

    enum Key {
        ID,
        NAME_AND_ID,
        ROW_NUMBER
    }

    private Random random;
    private TestTable table;
    private List<List<Object>> model = new ArrayList<>();
    private long lastRowNumber;
    private long lastId;

    @ParameterizedTest
    @CsvSource({
        "100, ID, 0", "100, NAME_AND_ID, 3", "100, ROW_NUMBER, 0",
        "250, ID, 4", "250, NAME_AND_ID, 0", "250, ROW_NUMBER, 5",
        "4096, ID, 0", "4096, NAME_AND_ID, 0", "4096, ROW_NUMBER, 4"
    })
    void aTableAgreesWithAListOfItsRows(int pageSize, Key key, int order) {
        random = new Random(pageSize + key.name().length());
        SimulatedDisk disk = new SimulatedDisk();
        Path file = Path.of("table.db");
        StoreOptions options = StoreOptions.DEFAULT.withPageSize(pageSize).withPoolPages(256);
        Store store = Store.open(disk, file, options);
        try {
            create(store, key, order);
            for (int step = 1; step <= STEPS; step++) {
                step(step > STEPS * 3 / 4);
                if (step == STEPS / 4) {
                    table.addIndex(index(false, ~CODE, FLAG));
                }
                if (step % 200 == 0) {
                    rollBackSomeWork();
                    assertAgrees();
                }
                if (step % 600 == 0) {
                    table.pager.commit();
                    store.close();
                    store = Store.open(disk, file, options);
                    table.pager = store.newPager();
                    table.pager.beginWrite();
                }
            }
            assertAgrees();
            Tables.drop(table.pager, table.layout);
            assertThat(table.pager.freePageCount()).isEqualTo(table.pager.pageCount() - 1);
        } finally {
            table.pager.end();
            store.close();
        }
    }

    private void create(Store store, Key key, int order) {
        IndexLayout primary = switch (key) {
            case ID -> index(true, ID);
            case NAME_AND_ID -> index(true, ~NAME, ID);
            case ROW_NUMBER -> index(true);
        };
        table = new TestTable(store.newPager(), COLUMNS, new IndexLayout(0, primary.key(), true, order, false));
        table.addIndex(new IndexLayout(0, index(false, FLAG).key(), false, order, order > 0));
        table.addIndex(index(true, CODE));
        table.addIndex(index(false, NAME, ~FLAG));
    }

    private void rollBackSomeWork() {
        List<List<Object>> saved = new ArrayList<>(model);
        long savedRowNumber = lastRowNumber;
        int savepoint = table.pager.savepoint();
        for (int i = 0; i < 60; i++) {
            step(i > 30);
        }
        if (random.nextInt(4) == 0) {
            Tables.clear(table.pager, table.layout);
            model.clear();
            assertAgrees();
        }
        table.pager.rollbackTo(savepoint);
        table.pager.release(savepoint);
        model = saved;
        lastRowNumber = savedRowNumber;
    }

    private void step(boolean shrinking) {
        int choice = random.nextInt(100);
        if (model.isEmpty() || choice < (shrinking ? 5 : 50)) {
            insert();
        } else if (choice < (shrinking ? 75 : 60)) {
            makeCurrent(model.remove(random.nextInt(model.size())));
            table.writer.delete(table.pager);
        } else if (choice < 95) {
            update(random.nextInt(model.size()));
        } else {
            scanRange(random.nextInt(table.layout.indexes().size()), random.nextBoolean());
        }
    }

    private void insert() {
        List<Object> row = new ArrayList<>();
        for (int column = 0; column < COLUMNS.size(); column++) {
            row.add(randomValue(column));
        }
        int outcome = table.insert(row.toArray());
        if (table.layout.hasRowNumber()) {
            row.add(lastRowNumber + 1);
        }
        if (isAccepted(outcome, row, -1)) {
            model.add(row);
            lastRowNumber++;
        }
    }

    private void update(int which) {
        List<Object> old = model.get(which);
        makeCurrent(old);
        List<Object> row = new ArrayList<>(old);
        Cell[] cells = table.current.clone();
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            int column = random.nextInt(COLUMNS.size());
            row.set(column, randomValue(column));
            cells[column] = cell(row.get(column));
        }
        int outcome = table.writer.update(table.pager, cells);
        assertEquals(old.subList(0, COLUMNS.size()), table.values(table.current));
        if (isAccepted(outcome, row, which)) {
            model.set(which, row);
        }
    }

    private boolean isAccepted(int outcome, List<Object> row, int replaced) {
        for (int number = 0; number < table.layout.indexes().size(); number++) {
            IndexLayout index = table.layout.indexes().get(number);
            if (!index.unique() || keyOf(index, row).contains(null)) {
                continue;
            }
            Comparator<List<Object>> order = orderOf(index);
            for (int other = 0; other < model.size(); other++) {
                if (other != replaced && order.compare(model.get(other), row) == 0) {
                    assertEquals(number, outcome);
                    table.writer.moveToConflict(table.pager);
                    assertEquals(model.get(other).subList(0, COLUMNS.size()), table.values(table.current));
                    return false;
                }
            }
        }
        assertEquals(TableWriter.DONE, outcome);
        return true;
    }

    private void makeCurrent(List<Object> row) {
        assertThat(table.find(keyOf(table.layout.indexes().get(0), row).toArray()))
                .isTrue();
        assertEquals(row.subList(0, COLUMNS.size()), table.values(table.current));
    }

    private Object randomValue(int column) {
        return switch (column) {
            case ID -> {
                lastId = random.nextInt(4) == 0 ? random.nextInt(-3000, 3000) : lastId + 1;
                yield lastId;
            }
            case NAME -> "n".repeat(random.nextInt(20) == 0 ? 1100 : random.nextInt(3)) + random.nextInt(30);
            case FLAG -> random.nextInt(10) == 0 ? null : (Object) (long) random.nextInt(2);
            case CODE -> random.nextInt(3) == 0 ? null : (Object) (random.nextLong(5000) << 20);
            case NOTE -> "x".repeat(random.nextInt(random.nextInt(40) == 0 ? 9000 : 30));
            default -> random.nextLong(lastRowNumber + 2);
        };
    }

    private void scanRange(int number, boolean backward) {
        IndexLayout index = table.layout.indexes().get(number);
        IndexRange range = new IndexRange(table.layout, number);
        Predicate<List<Object>> inRange = row -> true;
        List<Object> someRow = model.get(random.nextInt(model.size()));
        int equalities = random.nextInt(index.key().size() + 1);
        for (KeyColumn part : index.key().subList(0, equalities)) {
            Object value = random.nextInt(4) == 0 ? randomValue(part.column()) : someRow.get(part.column());
            range.equal(cell(value));
            inRange = inRange.and(row -> Objects.equals(row.get(part.column()), value));
        }
        for (int side = -1; side <= 1 && equalities < index.key().size(); side += 2) {
            if (random.nextInt(3) > 0) {
                inRange = inRange.and(bound(range, index.key().get(equalities).column(), side));
            }
        }
        assertSameRows(number, model.stream().filter(inRange).toList(), table.scan(number, range, backward), backward);
    }

    private Predicate<List<Object>> bound(IndexRange range, int column, int side) {
        Object value = randomValue(column);
        boolean inclusive = random.nextBoolean();
        if (side > 0) {
            range.above(cell(value), inclusive);
        } else {
            range.below(cell(value), inclusive);
        }
        return row -> value != null
                && row.get(column) != null
                && side * compare(row.get(column), value) >= (inclusive ? 0 : 1);
    }

    private void assertAgrees() {
        table.assertSound();
        assertEquals(model.size(), Tables.rowCount(table.pager, table.layout));
        boolean backward = random.nextBoolean();
        assertSameRows(0, model, table.scan(0, null, backward), backward);
    }

    /** Rows with equal keys may come in any order. */
    private void assertSameRows(int number, List<List<Object>> expected, List<List<Object>> found, boolean backward) {
        Comparator<List<Object>> order = orderOf(table.layout.indexes().get(number));
        assertThat(found).isSortedAccordingTo(backward ? order.reversed() : order);
        Comparator<List<Object>> primary = orderOf(table.layout.indexes().get(0));
        assertEquals(
                expected.stream().sorted(primary).toList(),
                found.stream().sorted(primary).toList());
    }

    private static List<Object> keyOf(IndexLayout index, List<Object> row) {
        return Arrays.asList(
                index.key().stream().map(part -> row.get(part.column())).toArray());
    }

    private static Comparator<List<Object>> orderOf(IndexLayout index) {
        return (a, b) -> {
            for (KeyColumn part : index.key()) {
                int order = compare(a.get(part.column()), b.get(part.column()));
                if (order != 0) {
                    return part.descending() ? -order : order;
                }
            }
            return 0;
        };
    }

    private static int compare(Object a, Object b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        return a instanceof Long number ? number.compareTo((Long) b) : ((String) a).compareTo((String) b);
    }
}
