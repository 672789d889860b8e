package rowan.transfer.dump;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Runs another database's {@code create view}.
 *
 * <p>mysqldump first declares a stand-in for each view, with constants for columns, and then the real ones in any
 * order. Here a view's types are checked when it is made, so the real ones wait until all have come. One of
 * SQLite's may name what comes later, and waits for that.
 */
final class Views {
    private final Load load;
    private final Expressions expressions;
    private final Set<String> awaited = new LinkedHashSet<>();
    private final List<Tokens> waiting = new ArrayList<>();
    private boolean mayBeReady;

    Views(Load load, Expressions expressions) {
        this.load = load;
        this.expressions = expressions;
    }

    /** Takes any {@code create} that nothing else knows. Its kind, or MySQL's options, begin at the token. */
    void create(Draft draft, int at) {
        boolean hasOptions = draft.is(at, "algorithm") || draft.is(at, "definer") || draft.is(at, "sql security");
        int view = hasOptions ? draft.find(at, draft.count(), "view") : at;
        if (!draft.is(view, "view")) {
            load.run(draft.tokens());
            return;
        }
        draft.drop(at, view);
        int name = draft.tableName(draft.skip(view + 1, "if not exists"));
        if (load.source() == Source.MYSQL && !hasOptions && isStandIn(draft, name)) {
            awaited.add(draft.value(name));
            return;
        }
        // Nothing can be changed through a view here, so there is nothing to check.
        for (String option : List.of("with check option", "with cascaded check option", "with local check option")) {
            int clause = draft.find(name, draft.count(), option);
            if (clause >= 0) {
                draft.drop(clause, draft.skip(clause, option));
            }
        }
        Tokens definition = draft.build();
        if (awaited.remove(draft.value(name))) {
            waiting.add(definition.copy());
        } else if (load.source() != Source.SQLITE) {
            run(definition);
        } else if (!tryToCreate(definition)) {
            waiting.add(definition.copy());
        }
    }

    /** A view is translated only when it is made, since that depends on the columns that there are by then. */
    private void run(Tokens definition) {
        Draft draft = new Draft(definition);
        try {
            expressions.translate(draft, Math.max(0, draft.find(0, draft.count(), "as")), draft.count());
            load.run(draft.build());
        } catch (RowanException e) {
            throw definition.locate(e);
        }
    }

    private static boolean isStandIn(Draft draft, int name) {
        return draft.word(name).startsWith("`")
                && draft.is(name + 1, "as select")
                && draft.items(name + 3, draft.count()).stream()
                        .allMatch(item -> item.to() - item.from() == 3
                                && (draft.is(item.from(), "null as") || draft.is(item.from(), "1 as")));
    }

    /** Something has been created that a waiting view may need. */
    void wake() {
        mayBeReady = true;
    }

    /**
     * Makes one waiting view or fails on it, so that each has its own error. Returns false if none is due. With the
     * script at its end, all are.
     */
    boolean createNext(boolean atEnd) {
        if (waiting.isEmpty() || !(atEnd || (mayBeReady && awaited.isEmpty()))) {
            return false;
        }
        for (int i = 0; i < waiting.size(); i++) {
            Tokens view = waiting.remove(i);
            if (tryToCreate(view)) {
                return true;
            }
            waiting.add(i, view);
        }
        // After the last of its views, a MySQL dump turns foreign keys on, and so commits.
        if (atEnd || load.source() == Source.MYSQL) {
            run(waiting.remove(0));
            return true;
        }
        mayBeReady = false;
        return false;
    }

    private boolean tryToCreate(Tokens view) {
        try {
            run(view);
            return true;
        } catch (RowanException e) {
            if (e.state() != SqlState.UNDEFINED_TABLE) {
                throw e;
            }
            return false;
        }
    }

    void finish() {
        if (!awaited.isEmpty()) {
            throw new RowanException(
                            SqlState.INVALID_DEFINITION,
                            "the script has only a stand-in for view " + String.join(", ", awaited))
                    .withHint("it may have been cut short");
        }
    }
}
