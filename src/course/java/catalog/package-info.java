/**
 * The course API's way to open a database and define its tables. Start with {@link catalog.Catalog}.
 */
@NullMarked
package catalog;

import org.jspecify.annotations.NullMarked;
