/**
 * Resolves the names in a syntax tree, checks its types, and gives a plain plan that does what the query says.
 *
 * <p>Start with {@link rowan.plan.bind.SelectBinder}, which shows the order in which a select's clauses apply.
 */
@NullMarked
package rowan.plan.bind;

import org.jspecify.annotations.NullMarked;
