package rowan.sql;

import rowan.sql.generated.RowanLexer;

/** The rules by which quotes and comments are read. */
public enum Dialect {
    /** {@code "text"} is a string wherever a value may stand, and otherwise a name. */
    ROWAN,
    /** {@code "text"} is always a name. */
    ANSI,
    /** As {@link #ROWAN}; also, in an inserted row a bare word is a string and the commas are optional. */
    COURSE,
    /** As {@link #ANSI}. */
    SQLITE,
    /** As {@link #ANSI}, but brackets quote nothing. */
    POSTGRESQL,
    /** {@code "text"} is a string, a backslash escapes, {@code #} begins a comment, and conditional comments hold SQL. */
    MYSQL;

    /** The groups of the lexer's rules that apply, as one bit for each mode's number. */
    int modes() {
        int quotes = 1 << (this == MYSQL ? RowanLexer.MYSQL : RowanLexer.STANDARD);
        int brackets = this == MYSQL || this == POSTGRESQL ? 0 : 1 << RowanLexer.BRACKETS;
        return 1 << RowanLexer.DEFAULT_MODE | quotes | brackets;
    }

    /** What a token of the lexer's type is in this dialect. */
    int interpret(int type) {
        return switch (type) {
            case RowanLexer.DOUBLE_QUOTED -> this == ROWAN || this == COURSE ? type : RowanLexer.QUOTED_NAME;
            case RowanLexer.BRACKETED_NAME -> RowanLexer.QUOTED_NAME;
            case RowanLexer.HEX_NUMBER -> this == MYSQL ? RowanLexer.HEX_STRING : RowanLexer.INVALID;
            default -> type;
        };
    }
}
