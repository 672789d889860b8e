package rowan.transfer.dump;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.sql.Quoting;
import rowan.sql.TokenKind;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Runs another database's declarations of indexes. An index that is not unique only makes queries faster, so one that
 * Rowan cannot build is passed over. A unique one is a rule about the data, and is kept exactly or refused.
 */
final class Indexes {
    private final Load load;

    Indexes(Load load) {
        this.load = load;
    }

    void create(Draft draft) {
        int on = draft.find(0, draft.count(), "on");
        int open = draft.find(on + 1, draft.count(), "(");
        if (on < 0 || open < 0) {
            load.run(draft.tokens());
            return;
        }
        boolean unique = draft.is(1, "unique");
        int afterKeyword = draft.skip(draft.is(1, "index") ? 2 : 3, "concurrently");
        int name = draft.skipSchema(draft.skip(afterKeyword, "if not exists"));
        int table = draft.tableName(draft.skip(on + 1, "only"));
        int where = draft.find(open, draft.count(), "where");
        if (unique && where >= 0) {
            throw Load.refuse("partial unique indexes", where);
        }
        refuseEqualNulls(draft, open, draft.count());
        boolean isTree = (unique || draft.is(1, "index"))
                && (!draft.is(table + 1, "using") || draft.is(table + 2, "btree") || draft.is(table + 2, "hash"));
        String key = unique ? uniqueKey(draft, open) : isTree ? key(draft, open, false) : null;
        if (name == on || !draft.is(afterKeyword, "if not exists") || !isTaken(draft.value(name), "", true)) {
            run(draft, name == on ? null : draft.value(name), draft.value(table), key, unique, open);
        }
    }

    /** Takes one of MySQL's clauses such as {@code unique key name (a, b)}. */
    void createInline(Draft draft, int at, String table) {
        boolean unique = draft.is(at, "unique");
        int name = draft.is(at + 1, "key") || draft.is(at + 1, "index") ? at + 2 : at + 1;
        int open = draft.find(name, draft.count(), "(");
        if (open < 0) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "the index has no columns").at(at);
        }
        boolean isTree = !draft.is(at, "fulltext") && !draft.is(at, "spatial");
        String key = unique ? uniqueKey(draft, open) : isTree ? key(draft, open, false) : null;
        run(draft, name == open || draft.is(name, "using") ? null : draft.value(name), table, key, unique, at);
    }

    private void run(Draft draft, @Nullable String name, String table, @Nullable String key, boolean unique, int at) {
        if (key == null) {
            load.summary().passOver("index that is not on plain columns");
            return;
        }
        String free = name == null ? "" : Quoting.name(load.source() == Source.MYSQL ? freeName(name, table) : name);
        String create = unique ? "create unique index " : "create index ";
        load.run(draft.statement(create + free + " on " + Quoting.name(table) + " " + key, at));
    }

    /** In MySQL an index's name belongs to its table, and here to the database. */
    private String freeName(String name, String table) {
        String free = name;
        for (int attempt = 1; isTaken(free, table, true); attempt++) {
            free = table + "_" + name + (attempt == 1 ? "" : "_" + attempt);
        }
        return free;
    }

    /** Whether a new index or constraint of the table could not have this name. */
    boolean isTaken(String name, String table, boolean isIndex) {
        Catalog catalog = load.catalog();
        TableDef own = catalog.table(table);
        return (isIndex && catalog.indexOwner(name) != null)
                || (own != null
                        && (own.index(name) != null
                                || own.foreignKeys().stream().anyMatch(key -> Names.same(key.name(), name))
                                || own.checks().stream().anyMatch(check -> Names.same(check.name(), name))));
    }

    void refuseEqualNulls(Draft draft, int from, int to) {
        int at = draft.find(from, to, "nulls not distinct");
        if (at >= 0) {
            throw Load.refuse("unique keys whose nulls are not distinct", at);
        }
    }

    /** The columns, in parentheses, of the unique key that opens at a token. */
    String uniqueKey(Draft draft, int open) {
        String key = key(draft, open, true);
        if (key == null) {
            throw Load.refuse("unique keys on expressions, prefixes or collations", open);
        }
        return key;
    }

    /** Null if the key is not on plain columns. */
    private @Nullable String key(Draft draft, int open, boolean unique) {
        StringJoiner key = new StringJoiner(", ", "(", ")");
        for (Draft.Range part : draft.itemsIn(open)) {
            int at = part.from() + 1;
            if (load.source() == Source.MYSQL && !unique && draft.is(at, "(")) {
                // An index on the whole of a column does all that one on a prefix does.
                at = draft.next(at);
            }
            boolean descending = false;
            for (; at < part.to(); at++) {
                descending |= draft.is(at, "desc");
                boolean collates = draft.is(at, "collate") && load.source() == Source.SQLITE;
                if (draft.is(at, TokenKind.SYMBOL) && !draft.is(at, ".")) {
                    return null;
                } else if (unique && collates && !Names.same(draft.value(at + 1), "binary")) {
                    return null;
                }
            }
            if (draft.is(part.from(), TokenKind.SYMBOL) || draft.is(part.from(), "case")) {
                return null;
            }
            key.add(Quoting.name(draft.value(part.from())) + (descending ? " desc" : ""));
        }
        return key.toString();
    }

    /** The position after any clauses that only say how an index or a table is stored. */
    int skipOptions(Draft draft, int from) {
        int at = from;
        while (true) {
            if (draft.is(at, "with (") || draft.is(at, "include (")) {
                at = draft.next(at + 1);
            } else if (draft.is(at, "using btree") || draft.is(at, "using hash") || draft.is(at, "tablespace")) {
                at = Math.min(at + 2, draft.count());
            } else {
                return at;
            }
        }
    }
}
