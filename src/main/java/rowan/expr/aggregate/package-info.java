/**
 * The built-in aggregate functions.
 *
 * <p>Start with {@link rowan.expr.aggregate.Aggregate}, which lists them and picks an accumulator for each type.
 */
@NullMarked
package rowan.expr.aggregate;

import org.jspecify.annotations.NullMarked;
