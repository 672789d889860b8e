/**
 * The JDBC driver: a thin translation onto {@code rowan.engine}.
 *
 * <p>Start at {@code RowanDriver}, then follow a query through {@code JdbcConnection}, {@code JdbcPreparedStatement}
 * and {@code JdbcResultSet}. The abstract classes above those hold the breadth of JDBC's interfaces: overloads, fixed
 * answers and refusals. {@code ToSql} and {@code FromSql} convert values.
 */
@NullMarked
package rowan.jdbc;

import org.jspecify.annotations.NullMarked;
