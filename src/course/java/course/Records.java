package course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.engine.PreparedStatement;
import rowan.engine.Result;
import rowan.sql.Quoting;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** A table's rows by primary key, through statements that are prepared once for each form that the table takes. */
@SuppressWarnings("NonApiType") // The course fixes the types of rows.
public final class Records {
    private final Connection connection;
    private final TableDef table;
    private final String name;
    private final int width;
    private @Nullable PreparedStatement select;
    private @Nullable PreparedStatement insert;
    private @Nullable PreparedStatement update;
    private @Nullable PreparedStatement delete;

    Records(Connection connection, TableDef table) {
        this.connection = connection;
        this.table = table;
        name = Quoting.name(table.name());
        width = table.columns().size();
    }

    /** A definition is immutable, and is the same object until the table changes. */
    @SuppressWarnings("ReferenceEquality")
    boolean isFor(TableDef definition) {
        return table == definition;
    }

    public ArrayList<ArrayList<Object>> all() {
        StringJoiner order = new StringJoiner(", ", " order by ", "").setEmptyValue("");
        IndexDef key = table.primaryIndex();
        if (key != null) {
            for (int position : key.positions()) {
                order.add(column(position));
            }
        }
        try (Result result = connection.execute("select * from " + name + order)) {
            return JavaValues.rows(result);
        }
    }

    public ArrayList<Object> get(@Nullable Object key) {
        if (select == null) {
            select = connection.prepare("select * from " + name + whereKey());
        }
        select.set(0, JavaValues.toValue(key));
        try (Result result = select.execute()) {
            if (!result.next()) {
                throw absent(key);
            }
            return JavaValues.row(result);
        }
    }

    public void insert(List<Object> record) {
        if (insert == null) {
            String values = String.join(", ", Collections.nCopies(width, "?"));
            insert = connection.prepare("insert into " + name + " values (" + values + ")");
        }
        bind(insert, record);
        insert.execute();
    }

    /** Only the old record's key counts, so it may have been read before attributes were added. */
    public void update(List<Object> old, List<Object> updated) {
        int keyPosition = TableHandle.keyPosition(table);
        if (Calls.given(old, "the old record").size() <= keyPosition || old.size() > width) {
            throw wrongWidth("the old record", old);
        }
        if (update == null) {
            StringJoiner sql = new StringJoiner(", ", "update " + name + " set ", whereKey());
            for (int position = 0; position < width; position++) {
                sql.add(column(position) + " = ?");
            }
            update = connection.prepare(sql.toString());
        }
        bind(update, updated);
        changeOne(update, width, old.get(keyPosition));
    }

    public void delete(@Nullable Object key) {
        if (delete == null) {
            delete = connection.prepare("delete from " + name + whereKey());
        }
        changeOne(delete, 0, key);
    }

    private void changeOne(PreparedStatement statement, int keyParameter, @Nullable Object key) {
        statement.set(keyParameter, JavaValues.toValue(key));
        if (statement.execute().updateCount() == 0) {
            throw absent(key);
        }
    }

    private void bind(PreparedStatement statement, List<Object> record) {
        if (Calls.given(record, "the record").size() != width) {
            throw wrongWidth("the record", record);
        }
        for (int position = 0; position < width; position++) {
            statement.set(position, JavaValues.toValue(record.get(position)));
        }
    }

    private String column(int position) {
        return Quoting.name(table.columns().get(position).name());
    }

    private String whereKey() {
        return " where " + column(TableHandle.keyPosition(table)) + " = ?";
    }

    private RowanException absent(@Nullable Object key) {
        return new RowanException(
                SqlState.NO_DATA,
                "table " + table.name() + " has no row with key " + ValueText.brief(JavaValues.toValue(key)));
    }

    private RowanException wrongWidth(String what, List<Object> record) {
        return new RowanException(
                SqlState.INVALID_ARGUMENT,
                what + " has " + record.size() + " value(s), but table " + table.name() + " has " + width + ": "
                        + String.join(", ", table.columnNames()));
    }
}
