package rowan.sql;

import rowan.sql.generated.RowanLexer;

/**
 * Marks the course's ways of writing an inserted row, as in {@code (1 "foo" -3.2 QWERT)}.
 *
 * <p>This is done before a statement's shape is taken, so a bare word is a slot like any other string, and
 * {@code (5 -3)}, which is two values, differs in shape from {@code (5 - 3)}, which is one.
 */
final class CourseRows {
    private CourseRows() {}

    static void mark(Tokens tokens) {
        if (!tokens.is(0, "insert")) {
            return;
        }
        int token = 1;
        while (token < tokens.count() && !tokens.is(token, "values")) {
            if (tokens.is(token++, "select")) {
                return;
            }
        }
        do {
            token = tokens.type(token + 1) == RowanLexer.OPEN ? markRow(tokens, token + 1) : tokens.count();
        } while (tokens.type(token) == RowanLexer.COMMA);
    }

    /** Returns the token after the row. */
    private static int markRow(Tokens tokens, int open) {
        int close = open + 1;
        while (isLiteralPart(tokens, close)) {
            close++;
        }
        boolean onlyLiterals = tokens.type(close) == RowanLexer.CLOSE;
        if (onlyLiterals) {
            tokens.setType(open, RowanLexer.COURSE_OPEN);
        }
        int token = open + 1;
        for (int depth = 1; depth > 0 && token < tokens.count(); token++) {
            int type = tokens.type(token);
            depth += type == RowanLexer.OPEN ? 1 : type == RowanLexer.CLOSE ? -1 : 0;
            if (type == RowanLexer.WORD
                    && (onlyLiterals || (depth == 1 && standsAlone(tokens, token)))
                    && !isConstant(tokens, token)) {
                tokens.setType(token, RowanLexer.BARE_STRING);
            }
        }
        return token;
    }

    private static boolean isLiteralPart(Tokens tokens, int token) {
        int type = tokens.type(token);
        if (type == RowanLexer.MINUS || type == RowanLexer.PLUS) {
            boolean beginsValue = tokens.end(token - 1) < tokens.start(token) || isSeparator(tokens.type(token - 1));
            return beginsValue
                    && tokens.type(token + 1) == RowanLexer.NUMBER
                    && tokens.end(token) == tokens.start(token + 1);
        }
        return type == RowanLexer.WORD || type == RowanLexer.COMMA || Literals.isLiteral(type);
    }

    private static boolean standsAlone(Tokens tokens, int token) {
        int next = tokens.type(token + 1);
        return isSeparator(tokens.type(token - 1)) && (next == RowanLexer.COMMA || next == RowanLexer.CLOSE);
    }

    private static boolean isSeparator(int type) {
        return type == RowanLexer.OPEN || type == RowanLexer.COMMA;
    }

    private static boolean isConstant(Tokens tokens, int token) {
        return tokens.is(token, "true") || tokens.is(token, "false") || tokens.is(token, "null");
    }
}
