package rowan.script;

import java.util.ArrayList;
import java.util.List;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.plan.explain.PlanStep;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.ValueText;

/**
 * Aligned columns, for people. Strings are in double quotes, which tells {@code "null"} from {@code NULL}.
 *
 * <p>The first rows set the widths. The rest stream, and a wider value pushes its own line out; nothing is cut.
 */
final class TablePrinter implements ResultPrinter {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    /** One huge value must not pad every other row to its size. */
    private static final int WIDEST_COLUMN = 200;

    private final boolean header;

    TablePrinter(boolean header) {
        this.header = header;
    }

    @Override
    public void print(Result result, Output out) {
        PlanStep plan = result.plan();
        if (plan != null) {
            for (String line : plan.lines()) {
                out.println(TerminalText.escape(line));
            }
            return;
        }
        List<ResultColumn> columns = result.columns();
        List<String[]> sample = sample(result);
        int[] widths = widths(sample, columns.size());
        for (int i = 0; i < sample.size(); i++) {
            out.println(line(sample.get(i), columns, widths));
            if (header && i == 0) {
                out.println(rule(widths));
            }
        }
        while (result.next()) {
            out.println(line(fields(result), columns, widths));
        }
    }

    /** The header, if there is one, and the first rows. */
    private List<String[]> sample(Result result) {
        List<String[]> sample = new ArrayList<>();
        if (header) {
            String[] names = new String[result.columns().size()];
            for (int i = 0; i < names.length; i++) {
                names[i] = TerminalText.escape(result.columns().get(i).name());
            }
            sample.add(names);
        }
        long characters = 0;
        while (sample.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS && result.next()) {
            String[] fields = fields(result);
            sample.add(fields);
            for (String field : fields) {
                characters += field.length();
            }
        }
        return sample;
    }

    private static String[] fields(Result result) {
        String[] fields = new String[result.columns().size()];
        for (int i = 0; i < fields.length; i++) {
            Family family = result.columns().get(i).type().family();
            Cell cell = result.cell(i);
            if (cell.isNull()) {
                fields[i] = "NULL";
            } else if (family == Family.TEXT) {
                fields[i] = '"' + TerminalText.escape(cell.getString()).replace("\"", "\"\"") + '"';
            } else {
                fields[i] = ValueText.of(family, cell);
            }
        }
        return fields;
    }

    private static int[] widths(List<String[]> rows, int count) {
        int[] widths = new int[count];
        for (String[] row : rows) {
            for (int i = 0; i < count; i++) {
                widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, TerminalText.width(row[i])));
            }
        }
        return widths;
    }

    private static StringBuilder line(String[] fields, List<ResultColumn> columns, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < fields.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - TerminalText.width(fields[i])));
            line.append(i == 0 ? "" : " | ");
            if (columns.get(i).type().family().isNumber()) {
                line.append(padding).append(fields[i]);
            } else {
                line.append(fields[i]).append(i == fields.length - 1 ? "" : padding);
            }
        }
        return line;
    }

    private static StringBuilder rule(int[] widths) {
        StringBuilder rule = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            rule.append(i == 0 ? "" : "-+-").append("-".repeat(widths[i]));
        }
        return rule;
    }
}
