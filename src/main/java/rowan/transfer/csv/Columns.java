package rowan.transfer.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.sql.Quoting;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueText;

/** Pairs a file's fields with columns: those of a table that exists, or new ones. */
final class Columns {
    private final CsvFile file;
    private final Layout layout;
    private final Survey survey;

    Columns(CsvFile file, Layout layout) {
        this.file = file;
        this.layout = layout;
        survey = new Survey(file, layout);
    }

    /** The position of the column that a header names, or -1. "First Name" will do for first_name. */
    static int find(TableDef table, String name) {
        int exact = table.find(name.strip());
        if (exact >= 0 || squeezed(name).isEmpty()) {
            return exact;
        }
        List<String> names = table.columnNames().stream().map(Columns::squeezed).toList();
        int first = names.indexOf(squeezed(name));
        return first == names.lastIndexOf(squeezed(name)) ? first : -1;
    }

    private static String squeezed(String name) {
        return Names.fold(name)
                .replace(" ", "")
                .replace("\u00a0", "")
                .replace("_", "")
                .replace("-", "");
    }

    List<FieldParser> ofNewTable() {
        List<FieldParser> parsers = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int field = 0; field < layout.width(); field++) {
            String typed = layout.names().get(field);
            // Row labels come first and have no name. Any other gap is the sign of a heading above the real header.
            if (typed.isEmpty() && layout.hasHeader() && field > 0 && !survey.isEmpty(field)) {
                throw new RowanException(SqlState.BAD_FILE_FORMAT, headerPlace(field) + ": the column has no name")
                        .withHint("name it; or, if the header is further down, use --skip N");
            }
            String stem = typed.isEmpty() ? "column" + (field + 1) : typed;
            String name = stem;
            for (int copy = 2; !taken.add(Names.fold(name)); copy++) {
                name = stem + "_" + copy;
            }
            if (!name.equals(stem)) {
                file.notices.add("column " + (field + 1) + " is named " + name + ", because " + stem + " is taken");
            }
            Type type = file.options.allText ? Type.TEXT : survey.type(field, name);
            parsers.add(new FieldParser(file, survey, field, ColumnDef.of(name, type)));
        }
        return parsers;
    }

    static String definition(List<FieldParser> parsers) {
        StringJoiner columns = new StringJoiner(", ", "(", ")");
        parsers.forEach(parser -> columns.add(Quoting.name(parser.column.name()) + " " + parser.column.type()));
        return columns.toString();
    }

    List<FieldParser> of(TableDef table) {
        return layout.hasHeader() ? byName(table) : byPosition(table);
    }

    private List<FieldParser> byPosition(TableDef table) {
        int count = table.columns().size();
        if (layout.width() < count || (layout.width() > count && !file.options.ignoresExtra)) {
            throw new RowanException(
                    SqlState.BAD_FILE_FORMAT,
                    file.place(layout.topLine()) + " has " + layout.width() + " fields, but table " + table.name()
                            + " has " + count + " columns");
        }
        List<FieldParser> parsers = new ArrayList<>();
        for (int field = 0; field < count; field++) {
            parsers.add(new FieldParser(file, survey, field, table.columns().get(field)));
        }
        return parsers;
    }

    private List<FieldParser> byName(TableDef table) {
        List<FieldParser> parsers = new ArrayList<>();
        List<String> unfilled = table.columnNames();
        List<Integer> extra = new ArrayList<>();
        for (int field = 0; field < layout.width(); field++) {
            int position = find(table, layout.names().get(field));
            if (position < 0) {
                extra.add(field);
                continue;
            }
            ColumnDef column = table.columns().get(position);
            if (!unfilled.remove(column.name())) {
                throw new RowanException(
                        SqlState.DUPLICATE_COLUMN, headerPlace(field) + ": " + column.name() + " is named twice");
            }
            parsers.add(new FieldParser(file, survey, field, column));
        }
        if (parsers.isEmpty()) {
            throw new RowanException(
                            SqlState.UNDEFINED_COLUMN,
                            file.place(layout.topLine()) + " names no column of table " + table.name() + ", which has "
                                    + String.join(", ", unfilled))
                    .withHint("--no-header takes fields by position; add --skip 1 to pass over a header");
        }
        extra.forEach(field -> leaveOut(field, table, unfilled));
        return parsers;
    }

    /** While a column lacks a field, a name that is not known may be a misspelling of it. */
    private void leaveOut(int field, TableDef table, List<String> unfilled) {
        if (file.options.ignoresExtra) {
            return;
        }
        String name = layout.names().get(field);
        String problem = "table " + table.name() + " has no column " + ValueText.brief(name);
        if (!unfilled.isEmpty()) {
            String near = Names.didYouMean(name, unfilled);
            throw new RowanException(SqlState.UNDEFINED_COLUMN, headerPlace(field) + ": " + problem)
                    .withHint(near != null ? near : "--ignore-extra leaves such columns out");
        }
        file.notices.add(problem + ", so column " + (field + 1) + " is left out");
    }

    private String headerPlace(int field) {
        return file.place(layout.topLine(), field);
    }
}
