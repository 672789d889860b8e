/**
 * Describes a plan for people, with what was expected of each node and what it did.
 *
 * <p>Start with {@link rowan.plan.explain.Explainer}.
 */
@NullMarked
package rowan.plan.explain;

import org.jspecify.annotations.NullMarked;
