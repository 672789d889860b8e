package rowan.shell.prompt;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.engine.Connection;
import rowan.engine.ResultColumn;
import rowan.sql.Quoting;
import rowan.value.Names;
import rowan.value.RowanException;

/**
 * The tables that can be seen from the cursor: those of its own query, on either side of it, and of the queries around
 * that. A draft seldom parses, so they are found by the words that lead to a table.
 */
final class Scope {
    private final Connection connection;
    private final Catalog catalog;
    private final Draft draft;
    /** From the outermost query inwards. */
    private final List<Source> sources = new ArrayList<>();

    private final List<String> commonTables = new ArrayList<>();
    private String withClause = "";

    /** A table, function or subquery, by the name that qualifies its columns and by its tokens. */
    private record Source(String name, int from, int to) {}

    Scope(Connection connection, Draft draft) {
        this.connection = connection;
        this.draft = draft;
        catalog = connection.catalog();
        readLevel(0);
        for (int parenthesis : draft.openParentheses()) {
            readLevel(parenthesis + 1);
        }
    }

    /** Reads to the end of the statement or parenthesis, passing over the parentheses within it. */
    private void readLevel(int start) {
        int outerSources = sources.size();
        boolean inFrom = false;
        for (int at = readWithClause(start); at < draft.count() && !draft.is(at, ")"); at = draft.skip(at)) {
            if (draft.is(at, "union", "intersect", "except")) {
                if (at >= draft.cursor()) {
                    break;
                }
                sources.subList(outerSources, sources.size()).clear();
            }
            boolean beginsFrom = (draft.is(at, "from") && !draft.is(at - 1, "distinct"))
                    || (draft.is(at, "using") && !draft.is(at + 1, "("));
            inFrom = beginsFrom || (inFrom && !endsFrom(at));
            if (beginsFrom || (inFrom && draft.is(at, ",", "join")) || leadsToTarget(at)) {
                readSource(at + 1, inFrom || draft.is(at, "update"));
            }
        }
    }

    private boolean endsFrom(int at) {
        return draft.is(
                at, "where", "group", "having", "window", "order", "orderby", "limit", "returning", "select", "set");
    }

    private boolean leadsToTarget(int at) {
        return draft.is(at, "into", "update", "references")
                || (draft.is(at, "table") && draft.is(0, "alter"))
                || (draft.is(at, "on") && (draft.is(1, "index") || draft.is(2, "index")));
    }

    /** Returns the token after the clause, if there is one. */
    private int readWithClause(int start) {
        if (!draft.is(start, "with")) {
            return start;
        }
        int at = start;
        while (at < draft.count() && !draft.is(at, "select", "insert", "update", "delete", "values", ")")) {
            if (draft.is(at - 1, "with", "recursive", ",") && draft.isName(at) && !draft.is(at, "recursive")) {
                commonTables.add(draft.name(at));
            }
            at = draft.skip(at);
        }
        withClause = draft.text(start, at);
        return at;
    }

    private void readSource(int start, boolean takesArguments) {
        int from = draft.is(start, "lateral") ? start + 1 : start;
        int at = draft.is(from + 1, ".") ? from + 2 : from;
        if (!draft.isName(at) && !draft.is(at, "(")) {
            return;
        }
        String name = draft.isName(at) ? draft.name(at++) : "";
        if (takesArguments && draft.is(at, "(")) {
            at = draft.skip(at);
        }
        int alias = draft.is(at, "as") ? at + 1 : at;
        if (draft.isName(alias) && (takesArguments || alias > at)) {
            name = draft.name(alias);
            at = takesArguments && draft.is(alias + 1, "(") ? draft.skip(alias + 1) : alias + 1;
        }
        if (at > from) {
            sources.add(new Source(name, from, at));
        }
    }

    List<String> tables() {
        List<String> names = new ArrayList<>(commonTables);
        names.addAll(Catalog.names(catalog.tables()));
        names.addAll(Catalog.names(catalog.views()));
        return names;
    }

    List<String> qualifiers() {
        return sources.stream()
                .map(Source::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Before a select has its from clause, the columns of every table. */
    List<String> columns() {
        List<String> names = new ArrayList<>();
        if (sources.isEmpty()) {
            catalog.tables().forEach(table -> names.addAll(table.columnNames()));
        }
        sources.forEach(source -> names.addAll(columns(source)));
        return names;
    }

    /** The columns of the table that was named last before the cursor. */
    List<String> targetColumns() {
        for (int i = sources.size() - 1; i >= 0; i--) {
            if (sources.get(i).to <= draft.cursor()) {
                return columns(sources.get(i));
            }
        }
        return List.of();
    }

    List<String> columnsOf(String qualifier) {
        for (int i = sources.size() - 1; i >= 0; i--) {
            if (Names.same(sources.get(i).name, qualifier)) {
                return columns(sources.get(i));
            }
        }
        return describe("", Quoting.name(qualifier));
    }

    private List<String> columns(Source source) {
        String text = draft.text(source.from, source.to);
        List<String> names = describe(withClause, text);
        // The with clause may be what is unfinished.
        return names.isEmpty() && !withClause.isEmpty() ? describe("", text) : names;
    }

    /** Asks the planner, which knows views, subqueries and functions as well as tables. Nothing is run. */
    private List<String> describe(String with, String source) {
        try {
            List<ResultColumn> columns =
                    connection.prepare(with + " select * from " + source).columns();
            return columns.stream().map(ResultColumn::name).toList();
        } catch (RowanException e) {
            return List.of();
        }
    }
}
