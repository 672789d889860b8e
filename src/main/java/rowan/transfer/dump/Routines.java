package rowan.transfer.dump;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.RowanException;

/**
 * Refuses triggers and stored routines. Their bodies hold semicolons, so each is first read to its end: a script that
 * goes on after errors must not run the body's statements.
 */
final class Routines {
    private static final Map<String, String> KINDS = Map.of(
            "trigger", "triggers",
            "procedure", "stored procedures",
            "function", "user-defined functions",
            "event", "events");

    private Routines() {}

    /** Takes a {@code create} statement. */
    static void refuseIfOne(Draft draft, Lexer lexer) {
        String kind = kindIn(draft);
        if (kind == null) {
            return;
        }
        RowanException refusal = draft.tokens().locate(Load.refuse(kind, 0));
        if (draft.find(0, draft.count(), "begin") >= 0 && !draft.is(draft.count() - 2, "atomic end")) {
            Tokens part = lexer.next();
            while (part != null && !(part.count() == 1 && part.is(0, "end"))) {
                part = lexer.next();
            }
        }
        throw refusal;
    }

    /** Reads from MySQL's {@code delimiter} command to the one that undoes it, and returns the error for what it held. */
    static RowanException skipDelimited(Draft draft, Lexer lexer) {
        String kind = kindIn(draft);
        boolean ended = draft.count() > 1 && draft.is(draft.count() - 1, "delimiter");
        while (!ended) {
            String text = lexer.readLine();
            Draft line = new Draft(Lexer.scan(text == null ? "" : text, Dialect.MYSQL));
            kind = kind == null ? kindIn(line) : kind;
            ended = text == null || (line.count() == 2 && line.is(0, "delimiter ;"));
        }
        return Load.refuse(kind == null ? "delimiter commands" : kind, 0);
    }

    private static @Nullable String kindIn(Draft draft) {
        for (int at = 0; at < draft.count() && !draft.is(at, "view") && !draft.is(at, "table"); at++) {
            if (KINDS.containsKey(draft.word(at))) {
                return KINDS.get(draft.word(at));
            }
        }
        return null;
    }
}
