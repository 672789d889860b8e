package rowan.jdbc;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.engine.ResultColumn;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A result set's own copy of its current row, which stays good whatever else the connection does. */
final class Row {
    final List<ResultColumn> columns;
    final Family[] families;
    final Cell[] cells;

    private @Nullable Map<String, Integer> numbers;

    Row(List<ResultColumn> columns) {
        this.columns = columns;
        cells = Cell.array(columns.size());
        families = new Family[cells.length];
        for (int i = 0; i < families.length; i++) {
            families[i] = columns.get(i).type().family();
        }
    }

    /** The number, from 1, of the first column with this label in any case. */
    int find(String label) throws SQLException {
        if (numbers == null) {
            numbers = new HashMap<>();
            for (int i = 0; i < cells.length; i++) {
                numbers.putIfAbsent(Names.fold(columns.get(i).name()), i + 1);
            }
        }
        Integer number = numbers.get(Names.fold(String.valueOf(label)));
        if (number == null) {
            List<String> labels = columns.stream().map(ResultColumn::name).toList();
            throw Errors.of(new RowanException(SqlState.UNDEFINED_COLUMN, "the result has no column " + label)
                    .withHint(Names.didYouMean(String.valueOf(label), labels)));
        }
        return number;
    }
}
