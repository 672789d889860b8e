/**
 * The immutable syntax tree: what a statement says, before any name is looked up.
 *
 * <p>Start with {@link rowan.sql.ast.Statement}. Every {@code token} is the number of a token in the statement, for
 * {@link rowan.value.RowanException#at}. A list is empty, and a nullable part null, where its clause is absent.
 */
@NullMarked
package rowan.sql.ast;

import org.jspecify.annotations.NullMarked;
