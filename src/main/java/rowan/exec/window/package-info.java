/**
 * Window functions.
 *
 * <p>Start with {@link rowan.exec.window.Window}.
 */
@NullMarked
package rowan.exec.window;

import org.jspecify.annotations.NullMarked;
