/**
 * The shell: dot commands, and the prompt at a terminal.
 *
 * <p>Start with {@link rowan.shell.Shell}. {@code DotCommands} lists the commands.
 */
@NullMarked
package rowan.shell;

import org.jspecify.annotations.NullMarked;
