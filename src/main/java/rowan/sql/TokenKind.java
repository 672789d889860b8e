package rowan.sql;

/** What a token is, as far as that can be told without parsing. */
public enum TokenKind {
    /** A reserved word. */
    KEYWORD,
    /** Any other bare word. */
    WORD,
    QUOTED_NAME,
    NUMBER,
    STRING,
    /** A string or a name, by where it stands. */
    DOUBLE_QUOTED,
    BLOB,
    PARAMETER,
    SYMBOL,
    SEMICOLON,
    COMMENT,
    /** A quote or comment that the text ends in. */
    UNCLOSED,
    INVALID
}
