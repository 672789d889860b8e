package rowan.transfer.csv;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.transfer.csv.Sample.Row;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/**
 * Where the table lies in a file.
 *
 * @param names of the fields, empty where there is none. Nameless ones at the header's end are left out.
 * @param topLine the line of the header, or of the first row if there is none
 * @param firstLine where the rows of values begin
 */
record Layout(Dialect dialect, List<String> names, boolean hasHeader, long topLine, long firstLine) {
    private static final int MOST_TITLE_ROWS = 20;

    /** The table is the one that the rows will go into, if it exists. */
    static Layout of(CsvFile file, @Nullable TableDef table) {
        Sample sample = Sample.of(file);
        List<Row> rows = sample.rows();
        if (rows.isEmpty()) {
            throw new RowanException(SqlState.BAD_FILE_FORMAT, file.name + " is empty");
        }
        Row first = rows.get(0);
        if (Boolean.FALSE.equals(file.options.header)) {
            return withoutHeader(sample);
        }
        Row header = file.options.skip == null ? findHeader(rows, table) : first;
        if (header.line() != first.line()) {
            file.notices.add("the header is taken to be line " + header.line() + ", and what is above it is left out;"
                    + " --skip N passes over just N lines");
        }
        String value = header.firstValue();
        if (value != null && file.options.header == null && 2 * matches(header, table) <= header.filled()) {
            if (table == null || first.fields().size() != table.columns().size()) {
                throw new RowanException(
                                SqlState.BAD_FILE_FORMAT,
                                file.place(header.line()) + " does not look like a header: it has "
                                        + ValueText.brief(value))
                        .withHint("say which it is with --header or --no-header");
            }
            file.notices.add("there is no header, so the fields are taken in the order of the table's columns");
            return withoutHeader(sample);
        }
        List<String> names = header.fields().stream().map(String::strip).toList();
        int width = names.size();
        while (width > 1 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return new Layout(sample.dialect(), names.subList(0, width), true, header.line(), header.nextLine());
    }

    private static Layout withoutHeader(Sample sample) {
        Row first = sample.rows().get(0);
        return new Layout(
                sample.dialect(), Collections.nCopies(first.fields().size(), ""), false, first.line(), first.line());
    }

    /** A header has more fields filled than any row above it. It names the table's columns, or has only titles above. */
    private static Row findHeader(List<Row> rows, @Nullable TableDef table) {
        Row best = rows.get(0);
        int widest = best.filled();
        for (int i = 1; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            Row row = rows.get(i);
            if (row.filled() > widest) {
                boolean followsGap = row.line() > rows.get(i - 1).nextLine();
                boolean isSetApart = (widest == 1 || followsGap) && row.firstValue() == null;
                long named = matches(best, table);
                if (matches(row, table) > named || (named == 0 && isSetApart && isHeaderOf(rows, i))) {
                    best = row;
                }
                widest = row.filled();
            }
        }
        return best;
    }

    /** Whether the row names every field, and the one below it, which there must be, has as many. */
    private static boolean isHeaderOf(List<Row> rows, int index) {
        Row row = rows.get(index);
        return index + 1 < rows.size()
                && rows.get(index + 1).fields().size() == row.fields().size()
                && rows.stream().allMatch(other -> other.filled() <= row.filled() + 1)
                && !isFullAbove(rows, index);
    }

    /** A row of the same shape that starts with an empty field is the header of a table with row labels. */
    private static boolean isFullAbove(List<Row> rows, int index) {
        Row above = rows.get(index - 1);
        return above.fields().get(0).isBlank()
                && above.filled() == rows.get(index).fields().size() - 1;
    }

    private static long matches(Row row, @Nullable TableDef table) {
        return table == null
                ? 0
                : row.fields().stream()
                        .filter(name -> Columns.find(table, name) >= 0)
                        .count();
    }

    int width() {
        return names.size();
    }
}
