package rowan.script;

import java.util.ArrayList;
import java.util.List;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.plan.explain.PlanStep;

/**
 * Aligned columns, for people. The first rows set the widths, the rest stream, and nothing is ever cut.
 *
 * <p>On a screen, text wraps within its column, and a table with too many columns to fit gets a line for each value.
 * Elsewhere a row is always one line, which a wide value pushes out.
 */
final class TablePrinter implements ResultPrinter {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    private final boolean header;

    TablePrinter(boolean header) {
        this.header = header;
    }

    @Override
    public void print(Result result, Output out) {
        PlanStep plan = result.plan();
        if (plan != null) {
            ReadableText.printPlan(plan, out);
            return;
        }
        List<String[]> sample = sample(result);
        int screenWidth = out.columns();
        ColumnWidths demands = new ColumnWidths(result.columns(), screenWidth);
        if (header) {
            demands.admitHeader(ReadableText.names(result));
        }
        for (String[] fields : sample) {
            demands.admit(fields);
        }
        if (demands.canFit() || sample.isEmpty()) {
            printTable(sample, result, demands, screenWidth != Screen.ENDLESS, out);
        } else {
            RecordPrinter.print(sample, result, out);
        }
    }

    private static List<String[]> sample(Result result) {
        List<String[]> sample = new ArrayList<>();
        long characters = 0;
        while (sample.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS && result.next()) {
            String[] fields = ReadableText.fields(result);
            sample.add(fields);
            for (String field : fields) {
                characters += field.length();
            }
        }
        return sample;
    }

    private void printTable(List<String[]> sample, Result result, ColumnWidths demands, boolean wraps, Output out) {
        List<ResultColumn> columns = result.columns();
        int[] widths = demands.fit();
        if (header) {
            out.println(row(ReadableText.names(result), columns, widths, wraps));
            out.println(rule(widths));
        }
        for (String[] fields : sample) {
            out.println(row(fields, columns, widths, wraps));
        }
        while (result.next()) {
            String[] fields = ReadableText.fields(result);
            if (wraps && demands.admit(fields)) {
                widths = demands.fit();
            }
            out.println(row(fields, columns, widths, wraps));
        }
    }

    private static CharSequence row(String[] fields, List<ResultColumn> columns, int[] widths, boolean wraps) {
        if (!wraps) {
            return line(fields, columns, widths);
        }
        List<List<String>> cells = new ArrayList<>();
        int height = 1;
        for (int i = 0; i < fields.length; i++) {
            cells.add(TerminalText.wrap(fields[i], widths[i]));
            height = Math.max(height, cells.get(i).size());
        }
        List<String> lines = new ArrayList<>();
        String[] pieces = new String[fields.length];
        for (int level = 0; level < height; level++) {
            for (int i = 0; i < pieces.length; i++) {
                pieces[i] = level < cells.get(i).size() ? cells.get(i).get(level) : "";
            }
            lines.add(line(pieces, columns, widths).toString().stripTrailing());
        }
        return String.join("\n", lines);
    }

    private static StringBuilder line(String[] fields, List<ResultColumn> columns, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < fields.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - TerminalText.width(fields[i])));
            line.append(i == 0 ? "" : ColumnWidths.GAP);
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
