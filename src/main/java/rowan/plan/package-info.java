/**
 * Turns a syntax tree into a plan: binds names and types, rewrites, and chooses indexes and joins.
 *
 * <p>Start with {@link rowan.plan.Planner}, which takes a statement through those three steps.
 */
@NullMarked
package rowan.plan;

import org.jspecify.annotations.NullMarked;
