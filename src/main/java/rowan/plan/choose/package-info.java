/**
 * The choices that depend on the data: which index reads each table, and in what order and by what method tables join.
 *
 * <p>Start with {@link rowan.plan.choose.AccessPaths}, then {@link rowan.plan.choose.JoinOrder}.
 */
@NullMarked
package rowan.plan.choose;

import org.jspecify.annotations.NullMarked;
