/**
 * The course API's descriptions of tables and rows. Start with {@link common.Table}.
 */
@NullMarked
package common;

import org.jspecify.annotations.NullMarked;
