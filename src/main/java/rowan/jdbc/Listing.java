package rowan.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.engine.ResultColumn;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueText;

/** The rows of one answer of {@link DatabaseMetaData}, as they are gathered. */
final class Listing {
    private final List<ResultColumn> columns = new ArrayList<>();
    private final List<List<Value>> rows = new ArrayList<>();

    /** The heading names the columns. One is text unless it ends in :int, :short, :long or :boolean. */
    Listing(String heading) {
        for (String column : heading.split(" ", -1)) {
            int colon = column.indexOf(':');
            Type type = switch (column.substring(colon + 1)) {
                case "int" -> Type.INTEGER;
                case "short" -> Type.SMALLINT;
                case "long" -> Type.BIGINT;
                case "boolean" -> Type.BOOLEAN;
                default -> Type.TEXT;
            };
            columns.add(new ResultColumn(colon < 0 ? column : column.substring(0, colon), type, null, -1));
        }
    }

    /** Adds a row of nulls, for {@link #set} to fill. */
    Listing add() {
        rows.add(new ArrayList<>(Collections.nCopies(columns.size(), Value.NULL)));
        return this;
    }

    /** Sets a field of the last row. */
    Listing set(String name, @Nullable Object field) {
        int position = position(name);
        Object object = field instanceof Number number ? (Object) number.longValue() : field;
        rows.get(rows.size() - 1).set(position, new Value(columns.get(position).type(), object));
        return this;
    }

    /** Starts a row about a table. */
    Listing addFor(String table) {
        return add().set("TABLE_SCHEM", ConnectionBase.SCHEMA).set("TABLE_NAME", table);
    }

    /** Sorts by columns that hold no nulls. Names sort without regard to case, and ties keep their order. */
    Listing orderBy(String... names) {
        for (int i = names.length - 1; i >= 0; i--) {
            int position = position(names[i]);
            if (columns.get(position).type().family() == Family.TEXT) {
                rows.sort(Comparator.comparing(row -> Names.fold(ValueText.of(row.get(position)))));
            } else {
                rows.sort(Comparator.comparingLong(
                        row -> row.get(position).writeTo(new Cell()).getLong()));
            }
        }
        return this;
    }

    private int position(String name) {
        for (int position = 0; position < columns.size(); position++) {
            if (columns.get(position).name().equals(name)) {
                return position;
            }
        }
        throw new IllegalArgumentException("the listing has no column " + name);
    }

    ResultSet open(JdbcConnection connection) throws SQLException {
        connection.requireOpen();
        return new JdbcResultSet(new JdbcStatement(connection), new Rows.Listed(rows.iterator()), new Row(columns), 0);
    }
}
