package rowan.sql;

import rowan.sql.generated.RowanLexer;
import rowan.sql.generated.RowanParser;

/** Puts quotes on names and strings, and takes them off. */
public final class Quoting {
    private Quoting() {}

    /** The name, bare where it can be and otherwise in backticks, which mean the same however {@code ansi} is set. */
    public static String name(String name) {
        boolean bare =
                isWord(name) && Keywords.firstTokens(RowanParser.RULE_bareName).contains(Keywords.typeOf(name));
        return bare ? name : backticks(name);
    }

    public static String string(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    static String backticks(String name) {
        return "`" + name.replace("`", "``") + "`";
    }

    private static boolean isWord(String text) {
        int state = Automaton.start(Dialect.ROWAN);
        for (int i = 0; i < text.length(); i++) {
            state = Automaton.next(state, text.charAt(i));
            if (state == Automaton.DEAD) {
                return false;
            }
        }
        return Automaton.tokenType(state) == RowanLexer.WORD;
    }

    /** How many characters of a quoted token come before its content. */
    static int openingLength(Tokens tokens, int token) {
        char[] text = tokens.characters();
        int start = tokens.start(token);
        if (tokens.type(token) == RowanLexer.BARE_STRING) {
            return 0;
        }
        if (text[start] != '$') {
            return text[start] == '\'' || !Character.isLetter(text[start]) ? 1 : 2;
        }
        int length = 2;
        while (text[start + length - 1] != '$') {
            length++;
        }
        return length;
    }

    /** How many characters of a quoted token come after its content. */
    static int closingLength(Tokens tokens, int token) {
        int type = tokens.type(token);
        return type == RowanLexer.BARE_STRING || type == RowanLexer.DOLLAR_STRING ? openingLength(tokens, token) : 1;
    }

    /** The character that is written twice to stand for itself in a quoted token, or -1. */
    static int doubledCharacter(Tokens tokens, int token) {
        char last = tokens.characters()[tokens.end(token) - 1];
        return last == '\'' || last == '"' || last == '`' ? last : -1;
    }

    static boolean hasEscapes(int type) {
        return type == RowanLexer.ESCAPED_STRING || type == RowanLexer.MYSQL_STRING;
    }

    /** The content of a string or a quoted name. */
    static String unquote(Tokens tokens, int token) {
        int from = tokens.start(token) + openingLength(tokens, token);
        int to = tokens.end(token) - closingLength(tokens, token);
        String content = new String(tokens.characters(), from, to - from);
        int quote = doubledCharacter(tokens, token);
        if (hasEscapes(tokens.type(token))) {
            return new Escapes(tokens, token, content).decode((char) quote);
        }
        if (quote < 0 || content.indexOf(quote) < 0) {
            return content;
        }
        String once = String.valueOf((char) quote);
        return content.replace(once + once, once);
    }
}
