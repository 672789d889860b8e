/**
 * Runs the statements that change the schema, and turns a schema back into such statements.
 *
 * <p>Start with {@link rowan.exec.schema.Definitions}, which leads to a class for each kind of statement. They check
 * and change things in whatever order is plainest, since a statement that fails is rolled back, catalog and all.
 */
@NullMarked
package rowan.exec.schema;

import org.jspecify.annotations.NullMarked;
