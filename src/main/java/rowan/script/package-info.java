/**
 * Runs scripts and prints their results and errors, for any front end.
 *
 * <p>Start with {@link rowan.script.ScriptRunner}, which decides when the log is synced. {@link rowan.script.Format}
 * lists the printers.
 */
@NullMarked
package rowan.script;

import org.jspecify.annotations.NullMarked;
