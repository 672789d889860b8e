/**
 * Plans {@code insert}, {@code update} and {@code delete}. Each becomes an ordinary query, which finds the rows and
 * works out their new values, and a description of what to do with its results.
 *
 * <p>Start with {@link rowan.plan.change.ChangePlan}, then {@link rowan.plan.change.ChangePlanner}.
 */
@NullMarked
package rowan.plan.change;

import org.jspecify.annotations.NullMarked;
