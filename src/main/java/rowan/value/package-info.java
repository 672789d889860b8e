/**
 * Types, values, their encodings as rows and keys, and errors: the words that every other package uses.
 *
 * <p>Start with {@link rowan.value.Type}, then {@link rowan.value.Cell}, which carries a value through a query.
 */
@NullMarked
package rowan.value;

import org.jspecify.annotations.NullMarked;
