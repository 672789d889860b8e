package rowan.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rowan.btree.Findings;
import rowan.sort.MemoryBudget;
import rowan.sort.Sorter;
import rowan.storage.MemoryFile;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Type;
import rowan.value.Value;

/** The only table in a database, worked with as lists of {@code Long}s, {@code String}s and nulls. */
final class TestTable {
    Pager pager;
    TableLayout layout;
    TableWriter writer;
    /** What the writer fills with its current row. */
    final Cell[] current;

    TestTable(Pager pager, List<Type> columns, IndexLayout primary) {
        this.pager = pager;
        pager.beginWrite();
        current = Cell.array(columns.size());
        use(Tables.create(pager, columns, primary));
    }

    /** In memory, and keyed by its first column. */
    static TestTable of(int pageSize, Type... columns) {
        Store store = Store.inMemory(StoreOptions.DEFAULT.withPageSize(pageSize));
        return new TestTable(store.newPager(), List.of(columns), index(true, 0));
    }

    /** A column's complement stands for the column descending. */
    static IndexLayout index(boolean unique, int... columns) {
        List<KeyColumn> key = Arrays.stream(columns)
                .mapToObj(column -> new KeyColumn(column < 0 ? ~column : column, column < 0))
                .toList();
        return new IndexLayout(0, key, unique, 0, false);
    }

    static Cell cell(Object value) {
        if (value == null) {
            return new Cell();
        }
        return value instanceof Number number
                ? new Cell().setLong(number.longValue())
                : new Cell().setString((String) value);
    }

    static Cell[] cells(List<?> row) {
        return row.stream().map(TestTable::cell).toArray(Cell[]::new);
    }

    void use(TableLayout changed) {
        layout = changed;
        writer = new TableWriter(layout, current);
    }

    /** Returns the duplicate key that prevents it, or no cells. */
    List<Cell> addIndex(IndexLayout wanted) {
        Sorter sorter = new Sorter(MemoryFile::new, new MemoryBudget(200_000).newShare(), () -> {});
        Cell[] duplicate = Cell.array(wanted.key().size());
        IndexLayout built = Tables.buildIndex(pager, layout, wanted, sorter, duplicate);
        if (built == null) {
            return List.of(duplicate);
        }
        List<IndexLayout> indexes = new ArrayList<>(layout.indexes());
        indexes.add(built);
        use(new TableLayout(layout.header(), layout.columns(), indexes));
        return List.of();
    }

    int insert(Object... row) {
        return writer.insert(pager, cells(Arrays.asList(row)));
    }

    /** Makes the row with these primary key values current. */
    boolean find(Object... key) {
        IndexRange range = new IndexRange(layout, TableLayout.PRIMARY);
        Arrays.stream(key).forEach(value -> range.equal(cell(value)));
        ByteSink bytes = range.prefix();
        return writer.find(pager, bytes.array(), 0, bytes.length());
    }

    List<Object> values(Cell[] cells) {
        List<Object> row = new ArrayList<>();
        for (int column = 0; column < cells.length; column++) {
            row.add(
                    cells[column] == null
                            ? null
                            : Value.read(layout.type(column), cells[column]).object());
        }
        return row;
    }

    /** Every stored column of the rows in a range. */
    List<List<Object>> scan(int index, IndexRange range, boolean backward) {
        Cell[] cells = Cell.array(layout.width());
        List<List<Object>> rows = new ArrayList<>();
        try (RowCursor cursor = RowCursor.of(layout, index, cells)) {
            cursor.open(pager, range, backward);
            while (cursor.next()) {
                rows.add(values(cells));
            }
        }
        return rows;
    }

    /** What the verifier finds, and any page that is neither owned nor free. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        BitSet owned = new BitSet();
        Arrays.stream(pager.freePages()).forEach(owned::set);
        TableVerifier.verify(pager, layout, new Findings() {
            @Override
            public boolean claim(int page, PageKind kind) {
                if (page <= 0 || page >= pager.pageCount() || owned.get(page)) {
                    fault(page, "cannot be claimed");
                    return false;
                }
                owned.set(page);
                return true;
            }

            @Override
            public void fault(int page, String message) {
                faults.add(page + ": " + message);
            }
        });
        if (owned.nextClearBit(1) < pager.pageCount()) {
            faults.add(owned.nextClearBit(1) + ": is lost");
        }
        return faults;
    }

    void assertSound() {
        assertThat(faults()).isEmpty();
        assertThat(pager.pinnedCount()).isZero();
    }
}
