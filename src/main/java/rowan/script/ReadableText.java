package rowan.script;

import rowan.engine.Result;
import rowan.plan.explain.PlanStep;
import rowan.value.Cell;
import rowan.value.ControlCharacters;
import rowan.value.Family;
import rowan.value.ValueText;

/** A result as the formats for people spell it. Strings are in double quotes, which tells "null" from NULL. */
final class ReadableText {
    private ReadableText() {}

    static String[] names(Result result) {
        String[] names = new String[result.columns().size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = ControlCharacters.escape(result.columns().get(i).name());
        }
        return names;
    }

    /** The values of the current row. */
    static String[] fields(Result result) {
        String[] fields = new String[result.columns().size()];
        for (int i = 0; i < fields.length; i++) {
            Family family = result.columns().get(i).type().family();
            Cell cell = result.cell(i);
            if (cell.isNull()) {
                fields[i] = "NULL";
            } else if (family == Family.TEXT) {
                fields[i] = '"' + ControlCharacters.escape(cell.getString()).replace("\"", "\"\"") + '"';
            } else {
                fields[i] = ValueText.of(family, cell);
            }
        }
        return fields;
    }

    static void printPlan(PlanStep plan, Output out) {
        for (String line : plan.lines()) {
            out.println(ControlCharacters.escape(line));
        }
    }
}
