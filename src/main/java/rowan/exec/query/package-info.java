/**
 * Compiles a plan into operators, and holds those that need neither a table nor a hash table: filters, projections,
 * sorts, nested loops, recursion and subqueries.
 *
 * <p>Start with {@link rowan.exec.query.Compiler}.
 */
@NullMarked
package rowan.exec.query;

import org.jspecify.annotations.NullMarked;
