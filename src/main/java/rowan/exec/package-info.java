/**
 * Runs plans. Each node of a plan becomes an {@link rowan.exec.Operator}, which pulls rows from its inputs one at a time.
 * This package holds what all operators share, and the packages below it hold the operators.
 *
 * <p>Start with {@link rowan.exec.Operator}, then {@code rowan.exec.query.Compiler}.
 */
@NullMarked
package rowan.exec;

import org.jspecify.annotations.NullMarked;
