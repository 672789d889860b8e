package rowan.explore;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.engine.Result;
import rowan.inspect.Wording;
import rowan.value.Limits;
import rowan.value.ValueText;

/**
 * The first rows of a result, as text.
 *
 * @param cut whether more rows followed
 */
record Grid(List<Column> columns, List<List<@Nullable String>> rows, boolean cut) {
    static final int MOST_ROWS = 1000;
    static final int LONGEST_VALUE_CHARACTERS = 1000;

    private static final int MOST_CHARACTERS = 1 << 20;
    /** What a value counts for beyond its text, so that a wide table of nulls is cut too. */
    private static final int VALUE_OVERHEAD = 10;

    record Column(String name, String type, boolean numeric) {}

    static Grid of(Result result) {
        List<Column> columns = result.columns().stream()
                .map(column -> new Column(
                        Wording.cut(column.name(), Limits.NAME_CHARACTERS),
                        column.type().toString(),
                        column.type().family().isNumber()))
                .toList();
        List<List<@Nullable String>> rows = new ArrayList<>();
        long characters = 0;
        while (result.next()) {
            if (rows.size() == MOST_ROWS || characters > MOST_CHARACTERS) {
                return new Grid(columns, rows, true);
            }
            List<@Nullable String> row = new ArrayList<>();
            for (int column = 0; column < columns.size(); column++) {
                String text = result.cell(column).isNull()
                        ? null
                        : Wording.cut(ValueText.of(result.value(column)), LONGEST_VALUE_CHARACTERS);
                characters += VALUE_OVERHEAD + (text == null ? 0 : text.length());
                row.add(text);
            }
            rows.add(row);
        }
        return new Grid(columns, rows, false);
    }
}
