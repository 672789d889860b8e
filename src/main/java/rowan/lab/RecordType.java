package rowan.lab;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ColumnDef;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.sql.Quoting;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/**
 * A table seen as a Horadrim type, and the SQL for each operation on it. Every word of the user's is quoted or parsed as
 * a number on its way into the SQL.
 *
 * @param key the position of the key among the columns
 */
record RecordType(TableDef table, int key) {
    /** What follows the key's name. No value starts with a comparison, or {@code <=x} would be less than "=x". */
    private static final Pattern CONDITION = Pattern.compile(" ?([<>=]) ?([^ <>=][^ ]*)");

    /** Null unless the table has a key of one column, and only whole numbers and text. */
    static @Nullable RecordType of(TableDef table) {
        IndexDef primary = table.primaryIndex();
        boolean fits = table.types().stream()
                .allMatch(type -> type.family() == Family.INTEGER || type.family() == Family.TEXT);
        return fits && primary != null && primary.columns().size() == 1
                ? new RecordType(table, primary.columns().get(0).column())
                : null;
    }

    /** The fields alternate between a name and a type. */
    static String create(String name, String fieldCount, String keyPosition, List<String> fields) {
        long count = InputLines.wholeNumber(fieldCount, "FIELD_COUNT", 1, Limits.COLUMNS);
        long key = InputLines.wholeNumber(keyPosition, "KEY_POSITION", 1, count) - 1;
        if (fields.size() != 2 * count) {
            throw malformed("FIELD_COUNT is " + count + ", so " + 2 * count + " names and types must follow, not "
                    + fields.size());
        }
        StringJoiner columns = new StringJoiner(", ", "create table " + Quoting.name(name) + " (", ")");
        for (int i = 0; i < count; i++) {
            String constraint = i == key ? " primary key" : " not null";
            columns.add(Quoting.name(fields.get(2 * i)) + " " + sqlType(fields.get(2 * i + 1)) + constraint);
        }
        return columns.toString();
    }

    private static String sqlType(String word) {
        return switch (Names.fold(word)) {
            case "int" -> "bigint";
            case "str" -> "text";
            default -> throw malformed("a field's type is int or str, not " + ValueText.brief(word));
        };
    }

    String drop() {
        return "drop table " + name();
    }

    String insert(List<String> values) {
        requireAllFields(values);
        StringJoiner row = new StringJoiner(", ", "insert into " + name() + " values (", ")");
        for (int i = 0; i < values.size(); i++) {
            row.add(literal(i, values.get(i)));
        }
        return row.toString();
    }

    String update(String keyValue, List<String> values) {
        requireAllFields(values);
        StringJoiner assignments = new StringJoiner(", ", "update " + name() + " set ", where("=", keyValue));
        for (int i = 0; i < values.size(); i++) {
            assignments.add(column(i) + " = " + literal(i, values.get(i)));
        }
        return assignments.toString();
    }

    String delete(String keyValue) {
        return "delete from " + name() + where("=", keyValue);
    }

    String list() {
        return select("");
    }

    String search(String keyValue) {
        return select(where("=", keyValue));
    }

    String filter(List<String> condition) {
        String keyName = table.columns().get(key).name();
        String text = String.join(" ", condition);
        int nameEnd = Math.min(keyName.length(), text.length());
        Matcher parts = CONDITION.matcher(text.substring(nameEnd));
        if (!Names.same(text.substring(0, nameEnd), keyName) || !parts.matches()) {
            throw malformed("a condition is the key " + keyName + ", one of < > =, and a value");
        }
        return select(where(parts.group(1), parts.group(2)));
    }

    private String select(String where) {
        return "select * from " + name() + where + " order by " + column(key);
    }

    private String where(String comparison, String keyValue) {
        return " where " + column(key) + " " + comparison + " " + literal(key, keyValue);
    }

    private void requireAllFields(List<String> values) {
        if (values.size() != table.columns().size()) {
            throw malformed("a record of " + table.name() + " has a value for each of "
                    + String.join(" ", table.columnNames()) + ", but the line has " + values.size());
        }
    }

    private String literal(int position, String word) {
        ColumnDef column = table.columns().get(position);
        return column.type().family() == Family.TEXT
                ? Quoting.string(word)
                : Long.toString(InputLines.wholeNumber(word, column.name(), Long.MIN_VALUE, Long.MAX_VALUE));
    }

    private String name() {
        return Quoting.name(table.name());
    }

    private String column(int position) {
        return Quoting.name(table.columns().get(position).name());
    }

    private static RowanException malformed(String reason) {
        return new RowanException(SqlState.SYNTAX_ERROR, reason);
    }
}
