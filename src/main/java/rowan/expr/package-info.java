/**
 * Typed expressions and functions, and their one evaluator.
 *
 * <p>Start with {@link rowan.expr.Expr}, the immutable tree that the planner builds and rewrites.
 */
@NullMarked
package rowan.expr;

import org.jspecify.annotations.NullMarked;
