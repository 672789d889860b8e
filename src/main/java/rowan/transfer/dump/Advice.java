package rowan.transfer.dump;

import org.jspecify.annotations.Nullable;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Names the option that would read a failed statement, when its script has not said where it comes from. */
final class Advice {
    private Advice() {}

    static RowanException add(RowanException error, Tokens statement) {
        String advice = of(error, new Draft(statement));
        return advice == null ? error : error.withHint(error.hint() == null ? advice : error.hint() + "; " + advice);
    }

    private static @Nullable String of(RowanException error, Draft draft) {
        SqlState state = error.state();
        if (state == SqlState.TYPE_MISMATCH && draft.is(0, "insert") && draft.is(error.token(), TokenKind.STRING)) {
            return draft.word(error.token()).matches("'-?\\d+(\\.\\d+)?'") ? "--ansi allows the quotes" : null;
        }
        boolean isUnknown =
                state == SqlState.SYNTAX_ERROR || state == SqlState.NOT_SUPPORTED || state == SqlState.UNDEFINED_OBJECT;
        Source source = isUnknown ? sourceOf(draft) : null;
        return source == null ? null : "--from " + source.option() + " reads " + source.title + "'s scripts";
    }

    private static @Nullable Source sourceOf(Draft draft) {
        if (draft.is(0, "#")) {
            return Source.MYSQL;
        }
        for (int at = 0; at < draft.count() && draft.is(0, "create table"); at++) {
            switch (draft.word(at)) {
                case "auto_increment", "unsigned", "enum", "engine" -> {
                    return Source.MYSQL;
                }
                case "serial", "bigserial", "timestamptz", "jsonb", "uuid" -> {
                    return Source.POSTGRESQL;
                }
                case "autoincrement" -> {
                    return Source.SQLITE;
                }
                default -> {}
            }
        }
        return null;
    }
}
