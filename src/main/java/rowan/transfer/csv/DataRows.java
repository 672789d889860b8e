package rowan.transfer.csv;

import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** The rows of values below the header, each with a field for every name. */
final class DataRows implements AutoCloseable {
    private final CsvFile file;
    private final Layout layout;
    private final RowReader reader;
    /** Rows of bare separators, or blank lines where there is one column: either may be meant as a row of nulls. */
    private long doubtfulRows;

    private String lastLabel = "";
    private long lastLine;

    DataRows(CsvFile file, Layout layout) {
        this.file = file;
        this.layout = layout;
        reader = new RowReader(file, layout.dialect());
    }

    boolean next() {
        reader.skipTo(layout.firstLine());
        while (reader.next()) {
            if (!reader.isEmpty()) {
                checkWidth();
                lastLabel = reader.field(0);
                lastLine = reader.line(0);
                return true;
            } else if (reader.count() >= layout.width()) {
                if (file.options.keepsEmptyRows) {
                    return true;
                }
                doubtfulRows++;
            }
        }
        if (lastLabel.matches("(?i)(grand )?totals?:?")) {
            file.notices.add("line " + lastLine + " looks like a row of totals, but is read as any other");
        }
        if (doubtfulRows > 0) {
            file.notices.add(doubtfulRows + (doubtfulRows == 1 ? " empty row is" : " empty rows are")
                    + " left out; --keep-empty-rows imports such rows as nulls");
        }
        return false;
    }

    private void checkWidth() {
        int count = reader.count();
        if (count < layout.width()) {
            throw wrongWidth(file.place(reader.line(count - 1), count) + ": the row ends after "
                            + ValueText.brief(reader.field(count - 1)))
                    .withHint(count == 1 ? "if it is a note and no part of the table, remove it from the file" : null);
        }
        for (int i = layout.width(); i < count; i++) {
            if (!reader.field(i).isBlank()) {
                throw wrongWidth(place(i) + ": " + ValueText.brief(reader.field(i)) + " is in no column")
                        .withHint("a value that holds the separator needs double quotes;"
                                + " if the header is further down, use --skip N");
            }
        }
    }

    private RowanException wrongWidth(String problem) {
        return new RowanException(
                SqlState.BAD_FILE_FORMAT,
                problem + "; it has " + reader.count() + (reader.count() == 1 ? " field" : " fields") + ", where line "
                        + layout.topLine() + " has " + layout.width());
    }

    /** Null for a null. */
    @Nullable
    String value(int field) {
        return reader.isNull(field) ? null : reader.field(field);
    }

    boolean isQuoted(int field) {
        return reader.isQuoted(field);
    }

    long line(int field) {
        return reader.line(field);
    }

    String place(int field) {
        return file.place(line(field), field);
    }

    @Override
    public void close() {
        reader.close();
    }
}
