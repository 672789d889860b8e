package rowan.script;

import java.util.List;
import rowan.engine.Result;
import rowan.plan.explain.PlanStep;

/** The {@code line} format, for wide rows: a line for each value, and an empty one between rows. */
final class RecordPrinter implements ResultPrinter {
    @Override
    public void print(Result result, Output out) {
        PlanStep plan = result.plan();
        if (plan != null) {
            ReadableText.printPlan(plan, out);
        } else {
            print(List.of(), result, out);
        }
    }

    /** Prints the rows that have been read from a result already, and then the rest. */
    static void print(List<String[]> firstRows, Result result, Output out) {
        String[] labels = labels(ReadableText.names(result));
        String gap = "";
        for (String[] fields : firstRows) {
            out.print(record(gap, labels, fields));
            gap = "\n";
        }
        while (result.next()) {
            out.print(record(gap, labels, ReadableText.fields(result)));
            gap = "\n";
        }
    }

    private static String[] labels(String[] names) {
        int width = 0;
        for (String name : names) {
            width = Math.max(width, TerminalText.width(name));
        }
        String[] labels = new String[names.length];
        for (int i = 0; i < names.length; i++) {
            labels[i] = " ".repeat(width - TerminalText.width(names[i])) + names[i] + " = ";
        }
        return labels;
    }

    private static StringBuilder record(String gap, String[] labels, String[] fields) {
        StringBuilder record = new StringBuilder(gap);
        for (int i = 0; i < fields.length; i++) {
            record.append(labels[i]).append(fields[i]).append('\n');
        }
        return record;
    }
}
