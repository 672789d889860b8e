package rowan.shell.prompt;

import java.util.ArrayList;
import java.util.List;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;

/** A stretch of an entry: a dot command, or the SQL between two. An entry's first and last parts are always SQL. */
record Part(int start, String text, boolean isCommand) {
    /** As in a script, a command begins with a dot where a statement could, and ends with its line. */
    static List<Part> split(String entry, Dialect dialect) {
        List<Part> parts = new ArrayList<>();
        int from = 0;
        while (true) {
            int dot = from + firstCommand(entry.substring(from), dialect);
            parts.add(new Part(from, entry.substring(from, dot), false));
            if (dot == entry.length()) {
                return parts;
            }
            int lineEnd = entry.indexOf('\n', dot);
            from = lineEnd < 0 ? entry.length() : lineEnd;
            parts.add(new Part(dot, entry.substring(dot, from), true));
        }
    }

    /** The text's length if it has none. */
    private static int firstCommand(String text, Dialect dialect) {
        Tokens tokens = Lexer.scan(text, dialect);
        boolean betweenStatements = true;
        for (int token = 0; token < tokens.count(); token++) {
            if (betweenStatements && text.charAt(tokens.start(token)) == '.') {
                return tokens.start(token);
            }
            if (tokens.kind(token) != TokenKind.COMMENT) {
                betweenStatements = tokens.kind(token) == TokenKind.SEMICOLON;
            }
        }
        return text.length();
    }

    int end() {
        return start + text.length();
    }
}
