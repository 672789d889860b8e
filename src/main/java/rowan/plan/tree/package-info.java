/**
 * Query plans, as immutable trees. The binder makes a plain one that would already run, and each later step makes a
 * better one from the same kinds of node.
 *
 * <p>Start with {@link rowan.plan.tree.Plan}.
 */
@NullMarked
package rowan.plan.tree;

import org.jspecify.annotations.NullMarked;
