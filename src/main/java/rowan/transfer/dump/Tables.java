package rowan.transfer.dump;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.sql.Quoting;
import rowan.value.Names;

/** Runs another database's {@code create table} and {@code alter table}. */
final class Tables {
    static final String COLLATION = "text is compared by its characters' codes, so case and accents matter";

    private static final Set<String> CONSTRAINTS = Set.of("constraint", "primary", "unique", "foreign", "check");
    private static final List<String> STORAGE_ACTIONS = List.of(
            "disable keys", "enable keys", "cluster on", "replica identity", "set (", "set tablespace", "owner to");

    private final Load load;
    private final Expressions expressions;
    private final Columns columns;
    private final Indexes indexes;
    private final Sequences sequences;
    private final LooseColumns loose;

    Tables(Load load, Types types, Expressions expressions, Indexes indexes, Sequences sequences, LooseColumns loose) {
        this.load = load;
        this.expressions = expressions;
        this.columns = new Columns(load, types, expressions, sequences);
        this.indexes = indexes;
        this.sequences = sequences;
        this.loose = loose;
    }

    /** The word {@code table} is just before the token. */
    void create(Draft draft, int at) {
        int name = draft.tableName(draft.skip(at, "if not exists"));
        String table = draft.value(name);
        boolean exists = load.catalog().relation(table) != null;
        if (load.source() == Source.SQLITE && Inserts.isSqlitesOwn(table)) {
            load.summary().passOver("create table " + Names.fold(table));
        } else if (!draft.is(name + 1, "(") || draft.is(draft.next(name + 1), "as")) {
            expressions.translate(draft, name + 1, draft.count());
            load.run(draft.build());
        } else if (!exists || !draft.is(at, "if not exists")) {
            define(draft, table, name + 1);
        }
    }

    private void define(Draft draft, String table, int open) {
        List<Draft.Range> elements = elementsIn(draft, open);
        int options = draft.next(open);
        boolean hasRowId = load.source() == Source.SQLITE && draft.find(options, draft.count(), "without rowid") < 0;
        List<Draft.Range> keys = new ArrayList<>();
        BitSet typeless = new BitSet();
        int position = 0;
        for (Draft.Range element : elements) {
            if (isIndex(draft, element.from())) {
                keys.add(element);
                draft.drop(element.from() - 1, element.to());
            } else if (CONSTRAINTS.contains(draft.word(element.from()))) {
                translateConstraint(draft, element.from(), element.to(), table);
            } else {
                Columns.Role role = roleOf(draft, element, elements, hasRowId);
                typeless.set(position++, columns.translate(draft, element.from(), element.to(), table, role));
            }
        }
        dropOptions(draft, options);
        load.run(draft.build());
        for (Draft.Range key : keys) {
            indexes.createInline(draft, key.from(), table);
        }
        advanceCounter(draft, options, draft.count(), table);
        if (load.source() == Source.SQLITE) {
            loose.created(table, typeless);
        }
    }

    /** A table's columns and constraints. SQLite needs no comma between two constraints. */
    private List<Draft.Range> elementsIn(Draft draft, int open) {
        List<Draft.Range> elements = new ArrayList<>();
        for (Draft.Range item : draft.itemsIn(open)) {
            int from = item.from();
            boolean mayBeSeveral = load.source() == Source.SQLITE && CONSTRAINTS.contains(draft.word(from));
            for (int at = from + 1; mayBeSeveral && at < item.to(); at = draft.next(at)) {
                if (CONSTRAINTS.contains(draft.word(at)) && !draft.is(at - 2, "constraint")) {
                    draft.prepend(at, ",");
                    elements.add(new Draft.Range(from, at));
                    from = at;
                }
            }
            elements.add(new Draft.Range(from, item.to()));
        }
        return elements;
    }

    /** Whether one of MySQL's clauses that declare an index begins at the token. */
    private boolean isIndex(Draft draft, int at) {
        return load.source() == Source.MYSQL
                && switch (draft.word(at)) {
                    case "key", "index", "fulltext", "spatial" -> true;
                    case "unique" -> !draft.is(at + 1, "(");
                    default -> false;
                };
    }

    private static Columns.Role roleOf(Draft draft, Draft.Range column, List<Draft.Range> elements, boolean hasRowId) {
        String name = draft.value(column.from());
        int key = draft.find(column.from(), column.to(), "primary key");
        boolean isKey = key >= 0 && !draft.is(key + 2, "desc");
        int references = draft.find(column.from() + 1, column.to(), "references");
        for (Draft.Range element : elements) {
            isKey |= isOnlyColumn(draft, element, "primary key (", name);
            if (isOnlyColumn(draft, element, "foreign key (", name)) {
                references = draft.find(element.from(), element.to(), "references");
            }
        }
        return new Columns.Role(hasRowId && isKey, references);
    }

    private static boolean isOnlyColumn(Draft draft, Draft.Range constraint, String opening, String column) {
        int at = draft.is(constraint.from(), "constraint") ? constraint.from() + 2 : constraint.from();
        return draft.is(at, opening) && draft.itemsIn(at + 2).size() == 1 && Names.same(draft.value(at + 3), column);
    }

    private void translateConstraint(Draft draft, int from, int to, String table) {
        int kind = draft.is(from, "constraint") ? from + 2 : from;
        if (draft.is(kind, "exclude")) {
            throw Load.refuse("exclusion constraints", kind);
        }
        boolean isKey = draft.is(kind, "primary") || draft.is(kind, "unique");
        if (kind > from && load.source() != Source.POSTGRESQL && indexes.isTaken(draft.value(from + 1), table, isKey)) {
            // Their names need only be unique among one table's constraints of one kind.
            draft.drop(from, kind);
        }
        int open = draft.find(kind, to, "(");
        if (isKey && open >= 0) {
            indexes.refuseEqualNulls(draft, kind, to);
            int end = indexes.skipOptions(draft, draft.next(open));
            draft.replace(kind + 1, end, (draft.is(kind, "primary") ? "key " : "") + indexes.uniqueKey(draft, open));
        }
        columns.translateClauses(draft, kind, to, table);
    }

    /** How a table is stored is no part of its meaning. Any other option stays, for the parser to refuse. */
    private void dropOptions(Draft draft, int from) {
        int end = draft.count();
        if (load.source() != Source.MYSQL) {
            int at = from;
            for (int last = -1; at != last; ) {
                last = at;
                at = draft.skip(draft.skip(draft.skip(draft.skip(at, "without rowid"), "strict"), ","), "without oids");
                at = indexes.skipOptions(draft, at);
            }
            draft.drop(from, at);
        } else if (draft.find(from, end, "with system versioning") >= 0) {
            throw Load.refuse("system-versioned tables", from);
        } else if (draft.find(from, end, "select") < 0) {
            int collate = draft.find(from, end, "collate");
            if (from < end
                    && (collate < 0 || !draft.word(draft.skip(collate + 1, "=")).endsWith("_bin"))) {
                load.summary().differs(COLLATION);
            }
            draft.drop(from, end);
        }
    }

    private void advanceCounter(Draft draft, int from, int to, String table) {
        int at = draft.find(from, to, "auto_increment");
        if (at >= 0) {
            sequences.advance(draft, at, table, draft.number(draft.skip(at + 1, "=")));
        }
    }

    /** Runs each action as a statement of its own, since some are other statements here. */
    void alter(Draft draft) {
        int name = draft.tableName(draft.skip(draft.skip(2, "if exists"), "only"));
        String table = draft.value(name);
        // What "pg_dump --clean" drops is not there the first time, and psql goes on regardless.
        boolean clears = load.source() == Source.POSTGRESQL
                && (draft.is(name + 1, "drop constraint") || draft.is(draft.count() - 2, "drop default"));
        if ((clears || draft.is(2, "if exists")) && load.catalog().relation(table) == null) {
            return;
        }
        if (name + 1 == draft.count()) {
            load.run(draft.build());
        }
        for (Draft.Range action : draft.items(name + 1, draft.count())) {
            if (!runElsewhere(draft, action, table)) {
                translateAction(draft, action.from(), action.to(), table);
                load.run(draft.build("alter table " + Quoting.name(table), action.from(), action.to()));
            }
        }
    }

    private boolean runElsewhere(Draft draft, Draft.Range action, String table) {
        int at = action.from();
        int change = draft.skip(at + 1, "column") + 1;
        if (STORAGE_ACTIONS.stream().anyMatch(phrase -> draft.is(at, phrase))) {
            load.summary().passOver(draft.word(at) + (draft.is(at + 1, "(") ? "" : " " + draft.word(at + 1)));
        } else if (draft.is(at, "alter") && (draft.is(change, "set storage") || draft.is(change, "set statistics"))) {
            load.summary().passOver("set " + draft.word(change + 1));
        } else if (draft.is(at, "disable trigger all")) {
            // To PostgreSQL a foreign key is a trigger. They stay off, since other tables' rows are still to come.
            load.connection().setForeignKeys(false);
        } else if (draft.is(at, "enable trigger all")) {
            load.summary().passOver("enable trigger");
        } else if (draft.is(at, "enable row level security")) {
            throw Load.refuse("row security policies", at);
        } else if (draft.is(at, "auto_increment")) {
            advanceCounter(draft, at, action.to(), table);
        } else if (draft.is(at, "add") && isIndex(draft, at + 1)) {
            indexes.createInline(draft, at + 1, table);
        } else {
            return false;
        }
        return true;
    }

    private void translateAction(Draft draft, int at, int to, String table) {
        int column = draft.skip(at + 1, "column");
        if (draft.is(at, "add") && CONSTRAINTS.contains(draft.word(at + 1))) {
            translateConstraint(draft, at + 1, to, table);
        } else if (draft.is(at, "add")) {
            columns.translate(draft, draft.skip(column, "if not exists"), to, table, Columns.Role.NONE);
        } else if (draft.is(at, "drop constraint") && !draft.is(at + 2, "if exists")) {
            draft.append(at + 1, load.source() == Source.POSTGRESQL ? "if exists" : "");
        } else if (draft.is(at, "modify") && draft.find(column, to, "auto_increment") >= 0) {
            // This is how phpMyAdmin adds the identity, once the rows and the key are there.
            draft.replace(
                    at, to, "alter " + Quoting.name(draft.value(column)) + " add generated by default as identity");
        } else if (draft.is(at, "alter")) {
            draft.quoteName(column);
            columns.translateClauses(draft, column + 1, to, table);
            if (draft.is(column + 1, "set default")) {
                TableDef definition = load.catalog().requireTable(table, at);
                ColumnDef target = definition.columns().get(definition.position(draft.value(column), column));
                columns.translateDefault(draft, column + 2, to, table, target);
                draft.replace(column + 1, column + 2, draft.isDropped(column + 2) ? "add" : "set");
            }
        }
    }
}
