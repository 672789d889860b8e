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
 * order. Here a view's types are checked when it is made, so the real ones wait until all have come.
 */
final class Views {
    private final Load load;
    private final Expressions expressions;
    private final Set<String> awaited = new LinkedHashSet<>();
    private final List<Tokens> waiting = new ArrayList<>();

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
        expressions.translate(draft, name + 1, draft.count());
        if (awaited.remove(draft.value(name))) {
            waiting.add(draft.build().copy());
            if (awaited.isEmpty()) {
                createWaiting();
            }
        } else {
            load.run(draft.build());
        }
    }

    private static boolean isStandIn(Draft draft, int name) {
        return draft.word(name).startsWith("`")
                && draft.is(name + 1, "as select")
                && draft.items(name + 3, draft.count()).stream()
                        .allMatch(item -> item.to() - item.from() == 3
                                && (draft.is(item.from(), "null as") || draft.is(item.from(), "1 as")));
    }

    /** Each pass makes those whose own views are there by now. */
    private void createWaiting() {
        List<Tokens> left = new ArrayList<>(waiting);
        waiting.clear();
        boolean progress = true;
        while (progress) {
            progress = left.removeIf(this::tryToCreate);
        }
        left.forEach(load::run);
    }

    private boolean tryToCreate(Tokens view) {
        try {
            load.run(view);
            return true;
        } catch (RowanException e) {
            if (e.state() != SqlState.UNDEFINED_TABLE) {
                throw e;
            }
            return false;
        }
    }

    void finish() {
        createWaiting();
        if (!awaited.isEmpty()) {
            throw new RowanException(
                            SqlState.INVALID_DEFINITION,
                            "the script has only a stand-in for view " + String.join(", ", awaited))
                    .withHint("it may have been cut short");
        }
    }
}
