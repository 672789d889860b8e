package rowan.transfer.dump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.value.Names;

/** Runs another database's {@code insert}, with each constant fitted to the column that it goes into. */
final class Inserts {
    private final Load load;
    private final Expressions expressions;
    private final Variables variables;
    private final Sequences sequences;
    private final LooseColumns loose;

    Inserts(Load load, Expressions expressions, Variables variables, Sequences sequences, LooseColumns loose) {
        this.load = load;
        this.expressions = expressions;
        this.variables = variables;
        this.sequences = sequences;
        this.loose = loose;
    }

    /** Whether SQLite keeps its counters or statistics in a table of this name. */
    static boolean isSqlitesOwn(String table) {
        return Names.same(table, "sqlite_sequence") || Names.fold(table).startsWith("sqlite_stat");
    }

    void run(Draft draft) {
        int afterIgnore = draft.skip(draft.skip(1, "ignore"), "or ignore");
        int into = draft.skip(afterIgnore, "or replace");
        if (!draft.is(into, "into")) {
            load.run(draft.tokens());
            return;
        }
        int name = draft.tableName(into + 1);
        if (load.source() == Source.SQLITE && runOnSqlitesOwn(draft, name)) {
            return;
        }
        TableDef table = load.catalog().table(draft.value(name));
        boolean listsColumns = draft.is(name + 1, "(") && !draft.is(name + 2, "select");
        int rest = draft.skip(listsColumns ? draft.next(name + 1) : name + 1, "overriding system value");
        if (afterIgnore > 1) {
            draft.drop(1, into);
            draft.append(draft.count() - 1, "on conflict do nothing");
        }
        List<Draft.Range> constantRows = new ArrayList<>();
        int end = rest;
        if (draft.is(rest, "value (")) {
            draft.replace(rest, rest + 1, "values");
        }
        if (table != null && (draft.is(rest, "values") || draft.is(rest, "value ("))) {
            end = fitRows(draft, rest + 1, table, positions(draft, table, listsColumns ? name + 1 : -1), constantRows);
        }
        boolean isPlain = into == 1 && end == draft.count() && !draft.is(end - 1, ",");
        if (isPlain && constantRows.size() > 1 && !load.connection().foreignKeys()) {
            runRowByRow(draft, constantRows);
        } else {
            expressions.translate(draft, end, draft.count());
            load.run(draft.build());
        }
    }

    /**
     * An insert of thousands of rows would be parsed and planned whole, where inserts of one row share a few plans. With
     * constants for values and foreign keys off, nothing can tell the difference.
     */
    private void runRowByRow(Draft draft, List<Draft.Range> rows) {
        String head = draft.build("", 0, rows.get(0).from()).source();
        Connection connection = load.connection();
        connection.atomically(() -> {
            for (Draft.Range row : rows) {
                connection.execute(draft.build(head, row.from(), row.to()));
            }
            return rows;
        });
    }

    private boolean runOnSqlitesOwn(Draft draft, int name) {
        String table = Names.fold(draft.value(name));
        if (table.equals("sqlite_schema") || table.equals("sqlite_master")) {
            throw Load.refuse("virtual tables", name);
        }
        if (table.equals("sqlite_sequence")) {
            int values = draft.find(name, draft.count(), "values");
            for (Draft.Range row : draft.items(Math.max(values, name) + 1, draft.count())) {
                long last = Math.min(draft.number(row.from() + 3), Long.MAX_VALUE - 1);
                sequences.advance(draft, row.from() + 1, draft.value(row.from() + 1), last + 1);
            }
        } else if (isSqlitesOwn(table)) {
            load.summary().passOver("insert into " + table);
        }
        return isSqlitesOwn(table);
    }

    /** The columns that the list at a token names or, if the token is -1, all. */
    static int[] positions(Draft draft, TableDef table, int open) {
        if (open < 0) {
            int[] all = new int[table.columns().size()];
            Arrays.setAll(all, position -> position);
            return all;
        }
        List<Draft.Range> names = draft.itemsIn(open);
        int[] positions = new int[names.size()];
        for (int i = 0; i < positions.length; i++) {
            int name = names.get(i).from();
            draft.quoteName(name);
            positions[i] = table.position(draft.value(name), name);
        }
        return positions;
    }

    /** Returns the position after the last row, and lists the rows unless one of them holds a query. */
    private int fitRows(Draft draft, int from, TableDef original, int[] positions, List<Draft.Range> rows) {
        TableDef table = original;
        int at = from;
        while (draft.is(at, "(")) {
            List<Draft.Range> values = draft.itemsIn(at);
            for (int i = 0; i < values.size() && values.size() == positions.length; i++) {
                table = fit(draft, values.get(i), table, positions[i]);
            }
            int end = draft.next(at);
            rows.add(new Draft.Range(at, end));
            if (!draft.is(end, ",")) {
                at = end;
                break;
            }
            at = end + 1;
        }
        for (int token = from; token < at; token++) {
            if (draft.tokens().is(token, "select")) {
                rows.clear();
            }
        }
        return at;
    }

    private TableDef fit(Draft draft, Draft.Range value, TableDef table, int position) {
        Literal literal = Literal.read(draft, value.from(), value.to());
        if (load.source() != Source.POSTGRESQL && table.columns().get(position).identity() != null) {
            boolean isZero = literal != null && literal.text().equals("0") && variables.numbersZero();
            if (isZero || (draft.is(value.from(), "null") && value.to() == value.from() + 1)) {
                draft.replace(value.from(), value.to(), "default");
                return table;
            }
        }
        if (literal == null) {
            if (!draft.is(value.from(), "null") || value.to() > value.from() + 1) {
                expressions.translate(draft, value.from(), value.to());
            }
            return table;
        }
        TableDef roomy = load.source() == Source.SQLITE ? loose.admit(draft, table, position, literal) : table;
        literal.fit(draft, roomy.columns().get(position), load);
        return roomy;
    }
}
