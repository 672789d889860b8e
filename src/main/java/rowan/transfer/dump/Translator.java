package rowan.transfer.dump;

import java.util.Set;
import rowan.sql.Lexer;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;

/** Runs the statements of another database's script: sends each to the part that knows its kind. */
final class Translator {
    /** The names that the translation looks for. */
    private static final Set<String> BUILT_INS =
            Set.of("nextval", "regclass", "now", "timezone", "text", "uuid_generate_v4", "btree", "hash");

    private final Load load;
    private final Lexer lexer;
    private final Transactions transactions;
    private final Variables variables;
    private final Sequences sequences;
    private final Types types;
    private final Expressions expressions;
    private final Indexes indexes;
    private final Tables tables;
    private final Views views;
    private final Inserts inserts;

    /** The script may have begun a transaction before it showed its source. */
    Translator(Load load, Lexer lexer, boolean hasBegun) {
        this.load = load;
        this.lexer = lexer;
        transactions = new Transactions(load, hasBegun);
        variables = new Variables(load, transactions);
        sequences = new Sequences(load);
        types = new Types(load);
        expressions = new Expressions(load, types);
        indexes = new Indexes(load);
        LooseColumns loose = new LooseColumns(load);
        tables = new Tables(load, types, expressions, indexes, sequences, loose);
        views = new Views(load, expressions);
        inserts = new Inserts(load, expressions, variables, sequences, loose);
        // With --compact, mysqldump leaves out the statement that says so.
        if (load.source() == Source.SQLITE || load.keepsBytes()) {
            transactions.setForeignKeys(false);
        }
    }

    void run(Tokens statement) {
        boolean defines = statement.is(0, "create") || statement.is(0, "alter");
        Draft draft =
                new Draft(defines && load.source() == Source.POSTGRESQL ? withBareBuiltIns(statement) : statement);
        String verb = draft.word(0);
        switch (verb) {
            case "insert", "replace" -> inserts.run(draft);
            case "copy" -> new Copy(load, lexer, draft).run();
            case "create" -> create(draft);
            case "alter" -> alter(draft);
            case "drop" -> drop(draft);
            case "set" -> variables.set(draft);
            case "pragma" -> variables.pragma(draft);
            case "begin", "start", "commit", "end", "rollback" -> transactions.run(draft);
            case "delimiter" -> throw Routines.skipDelimited(draft, lexer);
            case "show" -> show(draft);
            case "grant", "revoke", "comment", "analyze", "vacuum", "flush" ->
                load.summary().passOver(verb);
            default -> other(draft);
        }
    }

    /** With {@code --quote-all-identifiers}, pg_dump quotes even the names of functions, types and index methods. */
    private static Tokens withBareBuiltIns(Tokens statement) {
        Draft draft = new Draft(statement);
        for (int at = 0; at < draft.count(); at++) {
            if (draft.is(at, TokenKind.QUOTED_NAME)
                    && BUILT_INS.contains(draft.value(at))
                    && (draft.is(at + 1, "(") || draft.is(at - 1, "::"))) {
                draft.replace(at, at + 1, draft.value(at));
            }
        }
        return draft.build();
    }

    private void show(Draft draft) {
        if (draft.is(1, "warnings")) {
            load.summary().passOver("show warnings");
        } else {
            other(draft);
        }
    }

    private void create(Draft draft) {
        views.wake();
        int at = draft.skip(draft.skip(1, "or replace"), "unlogged");
        switch (draft.word(at)) {
            case "table" -> {
                if (draft.is(1, "unlogged")) {
                    draft.drop(1, 2);
                }
                tables.create(draft, at + 1);
            }
            case "index", "unique", "fulltext", "spatial" -> indexes.create(draft);
            case "sequence" -> sequences.create(draft, at + 1);
            case "type" -> types.create(draft, at + 1);
            case "schema" -> schema(draft, draft.skip(at + 1, "if not exists"));
            case "extension", "statistics" -> load.summary().passOver("create " + draft.word(at));
            default -> {
                Routines.refuseIfOne(draft, lexer);
                views.create(draft, at);
            }
        }
    }

    /** To MySQL a schema is a database. */
    private void schema(Draft draft, int name) {
        if (load.source() != Source.MYSQL && !draft.value(name).equals("public")) {
            throw Load.refuse("schemas", name).withHint("dump only the schema named public");
        }
        load.summary().passOver(draft.word(0) + " schema");
    }

    private void alter(Draft draft) {
        if (draft.is(1, "table")) {
            tables.alter(draft);
        } else if (draft.is(1, "sequence")) {
            sequences.alter(draft);
        } else if (draft.is(1, "default privileges")) {
            load.summary().passOver("alter default privileges");
        } else {
            other(draft);
        }
    }

    private void drop(Draft draft) {
        int name = draft.skip(2, "if exists");
        switch (draft.word(1)) {
            case "table", "view", "index" -> dropRelation(draft, name);
            case "schema" -> schema(draft, name);
            // Nothing of these kinds is ever stored, so there is none to drop.
            case "sequence", "type", "extension", "statistics", "trigger", "function", "procedure" ->
                load.summary().passOver("drop " + draft.word(1));
            default -> other(draft);
        }
    }

    private void dropRelation(Draft draft, int name) {
        // mysqldump clears a view's name both as a table and as a view.
        boolean isView = load.catalog().view(draft.value(name)) != null;
        if (load.source() == Source.MYSQL && name > 2 && name + 1 == draft.count() && isView) {
            draft.replace(1, 2, draft.is(1, "table") ? "view" : draft.word(1));
        }
        // What "pg_dump --clean" drops is not there the first time, and psql goes on regardless.
        if (load.source() == Source.POSTGRESQL && name == 2) {
            draft.append(1, "if exists");
        }
        other(draft);
    }

    private void other(Draft draft) {
        int function = draft.is(0, "select") ? draft.skipSchema(1) : -1;
        if (draft.is(function, "setval (")) {
            sequences.setValue(draft, function + 1);
        } else if (draft.is(function, "set_config (")) {
            load.summary().passOver("set");
        } else if (load.source() == Source.SQLITE && draft.is(0, "delete from sqlite_sequence")) {
            load.summary().passOver("delete from sqlite_sequence");
        } else {
            expressions.translate(draft, 0, draft.count());
            load.run(draft.build());
        }
    }

    /** Runs a statement that had to wait, and returns false if none is due. */
    boolean runWaiting(boolean atEnd) {
        return views.createNext(atEnd);
    }

    /** Fails if the script has ended halfway through something. */
    void finish() {
        transactions.finish();
        views.finish();
    }
}
