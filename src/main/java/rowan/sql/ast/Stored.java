package rowan.sql.ast;

/**
 * A view's query, a check or a default: SQL that the catalog keeps. Its literals are constants, never slots.
 *
 * @param text SQL for the tree that means the same whichever way {@code ansi} is set
 */
public record Stored<T>(T tree, String text) {}
