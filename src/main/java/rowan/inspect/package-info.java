/**
 * Looks inside a database without changing it, for the front ends to show.
 *
 * <p>Start with {@link rowan.inspect.Checker}, which visits every structure in the file.
 */
@NullMarked
package rowan.inspect;

import org.jspecify.annotations.NullMarked;
