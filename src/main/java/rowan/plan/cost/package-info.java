/**
 * Guesses how many rows a plan will give and what it will cost, from samples of the tables.
 *
 * <p>Start with {@link rowan.plan.cost.Estimator}.
 */
@NullMarked
package rowan.plan.cost;

import org.jspecify.annotations.NullMarked;
