/**
 * Turns text into tokens, and tokens into a syntax tree.
 *
 * <p>Start with {@link rowan.sql.Lexer}, which splits a script into statements, then {@link rowan.sql.Parser}. Parsing
 * also gives a {@link rowan.sql.Shape}, by which a later statement that differs only in its literals skips the parser.
 * The language itself is in {@code grammar/}.
 */
@NullMarked
package rowan.sql;

import org.jspecify.annotations.NullMarked;
