package rowan.table;

import java.util.List;
import rowan.value.Family;
import rowan.value.Type;

/**
 * What a table holds, and where. Nothing here changes as rows come and go.
 *
 * @param header the page of its {@link TableHeader}
 * @param columns the declared ones. A table with no primary key has one more after them: its hidden row number.
 * @param indexes the primary index first
 */
public record TableLayout(int header, List<Type> columns, List<IndexLayout> indexes) {
    /** The number of the primary index. */
    public static final int PRIMARY = 0;

    public TableLayout {
        columns = List.copyOf(columns);
        indexes = List.copyOf(indexes);
    }

    public boolean hasRowNumber() {
        return indexes.get(PRIMARY).key().get(0).column() == columns.size();
    }

    /** The number of stored columns, a hidden one included. */
    public int width() {
        return columns.size() + (hasRowNumber() ? 1 : 0);
    }

    public Type type(int column) {
        return column == columns.size() ? Type.BIGINT : columns.get(column);
    }

    Family[] families() {
        Family[] families = new Family[width()];
        for (int column = 0; column < families.length; column++) {
            families[column] = type(column).family();
        }
        return families;
    }
}
