package rowan.exec.change;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.exec.Execution;
import rowan.table.IndexRange;
import rowan.table.KeyColumn;
import rowan.table.RowCursor;
import rowan.table.TableLayout;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;

/**
 * Finds a table's rows by the values of some columns, none of them null.
 *
 * <p>It uses an index if one starts with those columns. If none does it scans, and once its scans have cost about as
 * much as building an index would, it builds one for the rest of the run. So a statement that looks for one key pays
 * for one scan, and one that looks for a million is not quadratic.
 */
final class KeyLookup {
    private static final int SCANS_WORTH_AN_INDEX = 8;
    private static final int ROWS_NOT_WORTH_AN_INDEX = 32;

    private final LiveTable table;
    private final List<Integer> positions;
    private final Execution execution;
    private final Path declared;
    private Path path;
    private int scans;

    KeyLookup(LiveTable table, List<Integer> positions, Execution execution) {
        this.table = table;
        this.positions = positions;
        this.execution = execution;
        declared = choose();
        path = declared;
    }

    private Path choose() {
        TableDef definition = table.definition();
        IndexDef unique = definition.uniqueIndexOn(positions);
        if (unique != null) {
            return new ByIndex(definition.indexNumber(unique));
        }
        for (IndexDef index : definition.indexes()) {
            if (index.startsWith(positions)) {
                return new ByIndex(definition.indexNumber(index));
            }
        }
        return new ByScan();
    }

    boolean contains(Cell[] key) {
        RowCursor rows = open(key, false);
        boolean found = next(rows, key);
        rows.close();
        return found;
    }

    /** A cursor for {@link #next} to move. If it need not read rows, it may give only their pointers. */
    RowCursor open(Cell[] key, boolean readsRows) {
        if (path instanceof ByScan
                && ++scans > SCANS_WORTH_AN_INDEX
                && Tables.rowCount(execution.pager(), table.layout()) > ROWS_NOT_WORTH_AN_INDEX) {
            path = new ByIndex(table.addTemporaryIndex(positions));
        }
        return path.open(key, readsRows);
    }

    /** Moves to the next row that has the key. */
    boolean next(RowCursor rows, Cell[] key) {
        while (rows.next()) {
            execution.tick();
            if (path.matches(key)) {
                return true;
            }
        }
        return false;
    }

    /** Ends a run, even one that failed with a cursor open. */
    void reset() {
        path.close();
        path = declared;
        scans = 0;
    }

    private interface Path {
        RowCursor open(Cell[] key, boolean readsRows);

        boolean matches(Cell[] key);

        void close();
    }

    private final class ByIndex implements Path {
        private final IndexRange range;
        private final RowCursor entries;
        private final RowCursor rows;
        /** For each of the index's first columns, its place in the wanted key. */
        private final int[] parts = new int[positions.size()];

        ByIndex(int index) {
            TableLayout layout = table.layout();
            range = new IndexRange(layout, index);
            entries = RowCursor.indexOnly(layout, index, new Cell[0]);
            rows = RowCursor.of(layout, index, new Cell[0]);
            List<KeyColumn> columns = layout.indexes().get(index).key();
            for (int i = 0; i < parts.length; i++) {
                parts[i] = positions.indexOf(columns.get(i).column());
            }
        }

        @Override
        public RowCursor open(Cell[] key, boolean readsRows) {
            range.clear();
            for (int part : parts) {
                range.equal(key[part]);
            }
            RowCursor cursor = readsRows ? rows : entries;
            cursor.open(execution.pager(), range, false);
            return cursor;
        }

        @Override
        public boolean matches(Cell[] key) {
            return true;
        }

        @Override
        public void close() {
            entries.close();
            rows.close();
        }
    }

    private final class ByScan implements Path {
        private final Cell[] values = Cell.array(positions.size());
        private final Family[] families = new Family[values.length];
        private final RowCursor rows;

        ByScan() {
            @Nullable Cell[] byColumn = new Cell[table.layout().width()];
            for (int i = 0; i < values.length; i++) {
                byColumn[positions.get(i)] = values[i];
                families[i] = table.layout().type(positions.get(i)).family();
            }
            rows = RowCursor.of(table.layout(), TableLayout.PRIMARY, byColumn);
        }

        @Override
        public RowCursor open(Cell[] key, boolean readsRows) {
            rows.open(execution.pager(), null, false);
            return rows;
        }

        @Override
        public boolean matches(Cell[] key) {
            for (int i = 0; i < values.length; i++) {
                if (values[i].isNull() || Ordering.compare(families[i], values[i], key[i]) != 0) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
