package rowan.sql;

import rowan.sql.generated.RowanLexer;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Finds the quote that someone forgot to close.
 *
 * <p>Such a quote runs on to the next one in the script, and from there strings and SQL trade places. So the fault is
 * not at the last quote, which the input ends in, but at the first that ran away.
 */
final class OpenQuotes {
    private OpenQuotes() {}

    /** The first quoted token that seems to have swallowed SQL, or -1. */
    static int firstRunaway(Tokens tokens) {
        for (int token = 0; token < tokens.count(); token++) {
            if (isRunaway(tokens, token)) {
                return token;
            }
        }
        return -1;
    }

    /** Whether it is quoted, spans lines, and either has a line that ends a statement or runs straight into a word. */
    static boolean isRunaway(Tokens tokens, int token) {
        int type = tokens.type(token);
        if (type != RowanLexer.STRING
                && type != RowanLexer.MYSQL_STRING
                && type != RowanLexer.DOUBLE_QUOTED
                && type != RowanLexer.QUOTED_NAME) {
            return false;
        }
        char[] text = tokens.characters();
        int end = tokens.end(token);
        boolean intoWord =
                token + 1 < tokens.count() && tokens.start(token + 1) == end && Character.isLetterOrDigit(text[end]);
        for (int at = tokens.start(token) + 1; at < end; at++) {
            if ((text[at] == '\n' || text[at] == '\r') && (intoWord || text[at - 1] == ';')) {
                return true;
            }
        }
        return false;
    }

    static RowanException unclosed(Tokens tokens, int token) {
        String what = switch (tokens.characters()[tokens.start(token)]) {
            case '/' -> "comment";
            case '[' -> "bracket";
            default -> "quote";
        };
        return new RowanException(SqlState.SYNTAX_ERROR, "unclosed " + what)
                .withHint(what.equals("quote") ? advice(tokens, token) : null)
                .at(token);
    }

    static boolean isCurly(char c) {
        return c >= '‘' && c <= '‟';
    }

    private static String advice(Tokens tokens, int token) {
        char[] text = tokens.characters();
        for (int earlier = 0; earlier < token; earlier++) {
            char first = text[tokens.start(earlier)];
            if (isCurly(first)) {
                return "the curly quote " + first + " before it opens nothing; retype that as a straight one";
            }
        }
        for (int at = tokens.start(token); at < tokens.end(token) && text[at] != '\n'; at++) {
            if (isCurly(text[at])) {
                return "the curly quote " + text[at] + " does not close it; retype that as a straight one";
            }
        }
        return "to put a quote in a string, write it twice: 'it''s'";
    }
}
