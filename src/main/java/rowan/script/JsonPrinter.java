package rowan.script;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.ValueText;

/** An array with an object for each row. What JSON has no form for, such as a date or NaN, is a string. */
final class JsonPrinter implements ResultPrinter {
    @Override
    public void print(Result result, Output out) {
        List<ResultColumn> columns = result.columns();
        String[] keys = keys(columns);
        StringBuilder line = new StringBuilder();
        while (result.next()) {
            line.setLength(0);
            line.append(result.rowsRead() == 1 ? "[{" : ",\n {");
            for (int i = 0; i < keys.length; i++) {
                line.append(i == 0 ? "" : ",").append(keys[i]).append(':');
                appendValue(line, columns.get(i).type().family(), result.cell(i));
            }
            out.print(line.append('}'));
        }
        out.println(result.rowsRead() == 0 ? "[]" : "]");
    }

    /** Most readers keep only one member of a name, so a repeated column name is numbered. */
    private static String[] keys(List<ResultColumn> columns) {
        String[] keys = new String[columns.size()];
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < keys.length; i++) {
            String name = columns.get(i).name();
            String key = name;
            for (int copy = 2; !taken.add(key); copy++) {
                key = name + ":" + copy;
            }
            StringBuilder quoted = new StringBuilder();
            appendString(quoted, key);
            keys[i] = quoted.toString();
        }
        return keys;
    }

    private static void appendValue(StringBuilder line, Family family, Cell cell) {
        if (cell.isNull()) {
            line.append("null");
            return;
        }
        boolean bare = family == Family.DOUBLE
                ? Double.isFinite(cell.getDouble())
                : family.isNumber() || family == Family.BOOLEAN;
        if (bare) {
            line.append(ValueText.of(family, cell));
        } else {
            appendString(line, ValueText.of(family, cell));
        }
    }

    private static void appendString(StringBuilder line, String text) {
        JsonStringEncoder.getInstance().quoteAsString(text, line.append('"'));
        line.append('"');
    }
}
