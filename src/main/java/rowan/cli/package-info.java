/**
 * The command line: {@code main}, its options and its subcommands. Start with {@link rowan.cli.Main}.
 */
@NullMarked
package rowan.cli;

import org.jspecify.annotations.NullMarked;
