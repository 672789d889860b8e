/**
 * The built-in scalar functions and operators.
 *
 * <p>Start with {@link rowan.expr.function.FunctionTable}: a function is a line in one of its tables. {@link
 * rowan.expr.function.Arithmetic} stands apart from them, since it is the hottest.
 */
@NullMarked
package rowan.expr.function;

import org.jspecify.annotations.NullMarked;
