package rowan.script;

import java.util.List;
import rowan.engine.Result;
import rowan.engine.ResultColumn;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.ValueText;

/** A format with one line for each row, in which a field does not depend on any other row. */
abstract class LinePrinter implements ResultPrinter {
    private final boolean header;
    private final String start;
    private final String separator;
    private final String end;
    private final String nullText;

    LinePrinter(boolean header, String start, String separator, String end, String nullText) {
        this.header = header;
        this.start = start;
        this.separator = separator;
        this.end = end;
        this.nullText = nullText;
    }

    /** Appends a field, escaped so that a reader of the format gets the same text back. */
    abstract void appendField(StringBuilder line, String text);

    void printHeader(List<ResultColumn> columns, Output out) {
        StringBuilder line = new StringBuilder(start);
        for (int i = 0; i < columns.size(); i++) {
            appendField(line.append(i == 0 ? "" : separator), columns.get(i).name());
        }
        out.println(line.append(end));
    }

    @Override
    public void print(Result result, Output out) {
        List<ResultColumn> columns = result.columns();
        // A query that fails before its first row prints nothing.
        boolean more = result.next();
        if (header) {
            printHeader(columns, out);
        }
        StringBuilder line = new StringBuilder();
        for (; more; more = result.next()) {
            line.setLength(0);
            line.append(start);
            for (int i = 0; i < columns.size(); i++) {
                appendValue(
                        line.append(i == 0 ? "" : separator),
                        columns.get(i).type().family(),
                        result.cell(i));
            }
            out.println(line.append(end));
        }
    }

    private void appendValue(StringBuilder line, Family family, Cell cell) {
        if (cell.isNull()) {
            line.append(nullText);
        } else if (family == Family.INTEGER) {
            line.append(cell.getLong());
        } else if (family == Family.DECIMAL || (family == Family.DOUBLE && Double.isFinite(cell.getDouble()))) {
            line.append(ValueText.of(family, cell));
        } else {
            appendField(line, ValueText.of(family, cell));
        }
    }
}
