/**
 * What every front end uses: databases, connections, statements, results and transactions.
 *
 * <p>Start with {@link rowan.engine.Connection}. Then {@code StatementRunner} takes a statement from its plan to its
 * result, {@code Transaction} makes it atomic, and {@code ParsedStatement} decides when a plan can be used again.
 */
@NullMarked
package rowan.engine;

import org.jspecify.annotations.NullMarked;
