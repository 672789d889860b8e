/**
 * The course API's entry points for SQL text: {@link parsers.DDLParser} and {@link parsers.DMLParser}.
 */
@NullMarked
package parsers;

import org.jspecify.annotations.NullMarked;
