package rowan.sql.ast;

/** A name as it was spelt, without its quotes. */
public record Name(String text, int token) {}
