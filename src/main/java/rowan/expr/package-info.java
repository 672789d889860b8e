/**
 * Typed expressions and functions, and their one evaluator.
 *
 * <p>Start with {@link rowan.expr.Expr}, the immutable tree that the planner builds and rewrites. {@link
 * rowan.expr.Typing} makes such trees, by the rules in {@link rowan.expr.Coercion}, and {@link rowan.expr.ExprCompiler}
 * turns one into {@link rowan.expr.Evaluator} nodes.
 */
@NullMarked
package rowan.expr;

import org.jspecify.annotations.NullMarked;
