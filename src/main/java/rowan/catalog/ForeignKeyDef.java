package rowan.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import rowan.value.RowanException;

/**
 * A foreign key. It knows its parent by name, since that table may not exist yet.
 *
 * @param columns positions in the table that declares it
 * @param parentColumns empty for the primary key of a parent that has never existed
 */
public record ForeignKeyDef(
        String name,
        List<Integer> columns,
        String parentTable,
        List<String> parentColumns,
        Action onDelete,
        Action onUpdate) {

    /** What happens to the rows that refer to a key when it goes or changes. */
    public enum Action {
        NO_ACTION,
        RESTRICT,
        CASCADE,
        SET_NULL,
        SET_DEFAULT;

        /** Whether it mends the rows, where the others refuse the change. */
        public boolean changesRows() {
            return this != NO_ACTION && this != RESTRICT;
        }

        public String sql() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public ForeignKeyDef {
        columns = List.copyOf(columns);
        parentColumns = List.copyOf(parentColumns);
    }

    /** The positions in the parent of the columns that this key refers to. */
    public List<Integer> positionsIn(TableDef parent) {
        List<Integer> positions = new ArrayList<>(parentColumns.size());
        for (String column : parentColumns) {
            positions.add(parent.position(column, RowanException.NOWHERE));
        }
        return positions;
    }

    public ForeignKeyDef withColumns(List<Integer> others) {
        return new ForeignKeyDef(name, others, parentTable, parentColumns, onDelete, onUpdate);
    }

    public ForeignKeyDef withParent(String table, List<String> itsColumns) {
        return new ForeignKeyDef(name, columns, table, itsColumns, onDelete, onUpdate);
    }
}
