/**
 * Looks inside a database without changing it, for the front ends to show.
 *
 * <p>Start with {@link rowan.inspect.Checker}, which visits every structure in the file. {@link rowan.inspect.TreeText}
 * draws an index, {@link rowan.inspect.Anatomy} takes a page apart, and {@link rowan.inspect.Recording} follows a
 * statement from page to page.
 */
@NullMarked
package rowan.inspect;

import org.jspecify.annotations.NullMarked;
