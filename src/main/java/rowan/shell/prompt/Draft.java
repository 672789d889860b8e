package rowan.shell.prompt;

import java.util.ArrayList;
import java.util.List;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;

/** The statement that the cursor is in, however unfinished. Its tokens are numbered from 0, and comments are left out. */
final class Draft {
    private final String sql;
    private final Tokens tokens;
    private final List<Integer> kept = new ArrayList<>();
    private int cursor;

    Draft(String sql, int offset, Dialect dialect) {
        this.sql = sql;
        tokens = Lexer.scan(sql, dialect);
        for (int token = 0; token < tokens.count(); token++) {
            boolean isBefore = tokens.start(token) < offset;
            if (tokens.kind(token) == TokenKind.SEMICOLON) {
                if (!isBefore) {
                    break;
                }
                kept.clear();
                cursor = 0;
            } else if (tokens.kind(token) != TokenKind.COMMENT) {
                kept.add(token);
                cursor += isBefore ? 1 : 0;
            }
        }
    }

    int count() {
        return kept.size();
    }

    /** How many tokens come before the cursor. */
    int cursor() {
        return cursor;
    }

    /** The text before the cursor. */
    String beginning() {
        return text(0, cursor);
    }

    /** The text from one token up to, but without, another. */
    String text(int from, int to) {
        return from < to ? sql.substring(tokens.start(kept.get(from)), tokens.end(kept.get(to - 1))) : "";
    }

    /** Whether there is such a token, and it is one of these symbols or lower-case words. */
    boolean is(int token, String... words) {
        for (String word : words) {
            if (exists(token) && tokens.is(kept.get(token), word)) {
                return true;
            }
        }
        return false;
    }

    boolean isName(int token) {
        TokenKind kind = exists(token) ? tokens.kind(kept.get(token)) : TokenKind.INVALID;
        return kind == TokenKind.WORD || kind == TokenKind.QUOTED_NAME || kind == TokenKind.DOUBLE_QUOTED;
    }

    String name(int token) {
        return tokens.value(kept.get(token));
    }

    /** The token after this one, or after the whole parenthesis that it opens. */
    int skip(int token) {
        int depth = 0;
        int at = token;
        do {
            depth += is(at, "(") ? 1 : is(at, ")") ? -1 : 0;
            at++;
        } while (depth > 0 && at < count());
        return at;
    }

    /** The parentheses that are open at the cursor, outermost first. */
    List<Integer> openParentheses() {
        List<Integer> open = new ArrayList<>();
        for (int token = 0; token < cursor; token++) {
            if (is(token, "(")) {
                open.add(token);
            } else if (is(token, ")") && !open.isEmpty()) {
                open.remove(open.size() - 1);
            }
        }
        return open;
    }

    private boolean exists(int token) {
        return token >= 0 && token < count();
    }
}
