/**
 * Rules that turn a plan into an equivalent one that is nearly always better, whatever the data.
 *
 * <p>Start with {@link rowan.plan.rewrite.Rules}, which lists them.
 */
@NullMarked
package rowan.plan.rewrite;

import org.jspecify.annotations.NullMarked;
