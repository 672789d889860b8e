/**
 * Runs {@code insert}, {@code update} and {@code delete}, and holds every row that they write to its constraints.
 *
 * <p>Start with {@link rowan.exec.change.RowChange}, which is the course of any such statement, then {@link
 * rowan.exec.change.GuardedTable} for the constraints on one table and {@link rowan.exec.change.Reference} for those
 * between two. Nothing here undoes anything: a statement that fails is rolled back to the savepoint before it.
 */
@NullMarked
package rowan.exec.change;

import org.jspecify.annotations.NullMarked;
