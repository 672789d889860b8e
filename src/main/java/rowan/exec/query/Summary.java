package rowan.exec.query;

import rowan.exec.Execution;
import rowan.exec.RowFormat;
import rowan.exec.Rows;
import rowan.exec.hash.KeySet;
import rowan.sort.Spool;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.KeyEncoding;
import rowan.value.Ordering;

/** As much of a subquery's rows as it takes to say whether a value compares in some way with any of them. */
sealed interface Summary {
    void add(Cell[] row);

    /** Ends the adding. */
    default void finish() {}

    Truth compare(Cell[] values);

    void clear();

    /** Any comparison but {@code =} holds of some value only if it holds of the least or of the greatest. */
    final class Extremes implements Summary {
        private final RowComparison comparison;
        private final Cell[] least = Cell.array(1);
        private final Cell[] greatest = Cell.array(1);
        private boolean hasNull;

        Extremes(RowComparison comparison) {
            this.comparison = comparison;
        }

        @Override
        public void add(Cell[] row) {
            Cell value = row[0];
            Family family = comparison.family(0);
            if (value.isNull() || family == Family.NULL) {
                hasNull = true;
                return;
            }
            if (least[0].isNull() || Ordering.compare(family, value, least[0]) < 0) {
                least[0].copy(value, family);
            }
            if (greatest[0].isNull() || Ordering.compare(family, value, greatest[0]) > 0) {
                greatest[0].copy(value, family);
            }
        }

        @Override
        public Truth compare(Cell[] values) {
            Truth ofNulls = hasNull ? Truth.UNKNOWN : Truth.FALSE;
            if (least[0].isNull()) {
                return ofNulls;
            }
            return ofNulls.or(comparison.compare(values, least)).or(comparison.compare(values, greatest));
        }

        @Override
        public void clear() {
            hasNull = false;
            Rows.setNull(least);
            Rows.setNull(greatest);
        }
    }

    /**
     * For {@code =}, a hash set finds the equal row. Failing that, the answer is unknown if some row differs only where
     * it or the sought row has a null, and to tell that takes the rows themselves.
     */
    final class Members implements Summary {
        private final Execution execution;
        private final RowComparison comparison;
        private final Family[] families;
        private final KeySet keys;
        private final ByteSink key = new ByteSink();

        private final RowFormat stored;
        private final Spool withNulls;
        private final Spool withoutNulls;
        private Spool.Reader withNullsReader;
        private Spool.Reader withoutNullsReader;

        Members(RowComparison comparison, Family[] families, Execution execution) {
            this.execution = execution;
            this.comparison = comparison;
            this.families = families;
            keys = new KeySet(execution);
            stored = new RowFormat(Cell.array(families.length), families);
            withNulls = execution.newSpool();
            withoutNulls = execution.newSpool();
            withNullsReader = withNulls.reader();
            withoutNullsReader = withoutNulls.reader();
        }

        @Override
        public void add(Cell[] row) {
            if (!keys.put(keyOf(row))) {
                return;
            }
            Spool rows = Rows.hasNull(row) ? withNulls : withoutNulls;
            // With one column, a null that is sought compares alike with every value, so one of them will do.
            if (row.length > 1 || rows.count() == 0) {
                Rows.assign(stored.cells(), row);
                rows.add(stored.write());
            }
        }

        @Override
        public void finish() {
            keys.compact();
        }

        @Override
        public Truth compare(Cell[] values) {
            boolean hasNull = Rows.hasNull(values);
            if (!hasNull && keys.contains(keyOf(values))) {
                return Truth.TRUE;
            }
            boolean mayBeEqual =
                    mayEqualAny(values, withNullsReader) || (hasNull && mayEqualAny(values, withoutNullsReader));
            return mayBeEqual ? Truth.UNKNOWN : Truth.FALSE;
        }

        private boolean mayEqualAny(Cell[] values, Spool.Reader rows) {
            rows.rewind();
            while (rows.next()) {
                execution.tick();
                stored.read(rows);
                if (comparison.compare(values, stored.cells()) != Truth.FALSE) {
                    return true;
                }
            }
            return false;
        }

        private ByteSink keyOf(Cell[] row) {
            key.clear();
            for (int i = 0; i < families.length; i++) {
                KeyEncoding.write(key, families[i], row[i]);
            }
            return key;
        }

        @Override
        public void clear() {
            stored.release();
            keys.clear();
            withNulls.close();
            withoutNulls.close();
            // A reader goes on viewing the buffer that it read last.
            withNullsReader = withNulls.reader();
            withoutNullsReader = withoutNulls.reader();
            for (Cell cell : stored.cells()) {
                Rows.dropLargeView(cell);
            }
        }
    }
}
