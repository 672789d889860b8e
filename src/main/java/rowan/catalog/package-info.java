/**
 * What a database holds: its tables, indexes, views and free-standing trees.
 *
 * <p>Start with {@link rowan.catalog.Catalog}, the immutable schema of one snapshot, and {@link rowan.catalog.TableDef}.
 * The catalog knows no SQL: checks, defaults and views are kept as text, for the planner to parse.
 */
@NullMarked
package rowan.catalog;

import org.jspecify.annotations.NullMarked;
