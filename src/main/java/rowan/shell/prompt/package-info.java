/**
 * The prompt at a terminal: editing, completion, colour, history and paging. Nothing loads it, or JLine's terminal,
 * anywhere else.
 *
 * <p>Start with {@link rowan.shell.prompt.Prompt}. It knows SQL only through the tokens and the grammar of {@code
 * rowan.sql}.
 */
@NullMarked
package rowan.shell.prompt;

import org.jspecify.annotations.NullMarked;
