package rowan.jdbc;

import java.util.Iterator;
import java.util.List;
import rowan.engine.Result;
import rowan.value.Cell;
import rowan.value.Value;

/** Where a result set's rows come from. */
sealed interface Rows {
    /** Copies the next row, or returns false at the end. */
    boolean read(Row into);

    default void close() {}

    /** From the engine. */
    record Live(Result result) implements Rows {
        @Override
        public boolean read(Row into) {
            if (!result.next()) {
                return false;
            }
            Cell[] cells = into.cells;
            for (int i = 0; i < cells.length; i++) {
                cells[i].copy(result.cell(i), into.families[i]);
            }
            return true;
        }

        @Override
        public void close() {
            result.close();
        }
    }

    /** From a list that the driver made. */
    record Listed(Iterator<List<Value>> rest) implements Rows {
        @Override
        public boolean read(Row into) {
            if (!rest.hasNext()) {
                return false;
            }
            List<Value> values = rest.next();
            for (int i = 0; i < values.size(); i++) {
                values.get(i).writeTo(into.cells[i]);
            }
            return true;
        }
    }
}
