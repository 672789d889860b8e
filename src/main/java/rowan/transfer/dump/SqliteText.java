package rowan.transfer.dump;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import rowan.sql.TokenKind;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Works out the calls by which SQLite's dumps spell text that holds control characters. */
final class SqliteText {
    private SqliteText() {}

    /** The text of {@code unistr('a\000ab')} or of {@code replace('a\nb', '\n', char(10))}, or else null. */
    static @Nullable String evaluate(Draft draft, int from, int to) {
        if (draft.is(from, "unistr (") && draft.is(from + 2, TokenKind.STRING) && to == from + 4) {
            return unescape(draft.value(from + 2), from + 2);
        }
        int at = from;
        while (draft.is(at, "replace (")) {
            at += 2;
        }
        if (!draft.is(at, TokenKind.STRING)) {
            return null;
        }
        String text = draft.value(at++);
        while (at < to && draft.is(at, ",") && draft.is(at + 1, TokenKind.STRING)) {
            boolean isLineFeed = draft.is(at + 2, ", char ( 10 ) )");
            if (draft.value(at + 1).isEmpty() || !(isLineFeed || draft.is(at + 2, ", char ( 13 ) )"))) {
                return null;
            }
            text = text.replace(draft.value(at + 1), isLineFeed ? "\n" : "\r");
            at = draft.next(at + 4) + 1;
        }
        return at == to ? text : null;
    }

    private static String unescape(String escaped, int token) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < escaped.length()) {
            char c = escaped.charAt(at++);
            if (c != '\\' || escaped.startsWith("\\", at)) {
                text.append(c);
                at += c == '\\' ? 1 : 0;
                continue;
            }
            char mark = at < escaped.length() ? escaped.charAt(at) : '0';
            int start = mark == 'u' || mark == 'U' || mark == '+' ? at + 1 : at;
            at = start + (mark == 'U' ? 8 : mark == '+' ? 6 : 4);
            try {
                text.appendCodePoint(HexFormat.fromHexDigits(escaped, start, at));
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new RowanException(SqlState.INVALID_ESCAPE, "an escape in unistr is not a character", e)
                        .at(token);
            }
        }
        return text.toString();
    }
}
