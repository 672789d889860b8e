/**
 * Imports CSV and TSV files as people have them.
 *
 * <p>Start at {@link rowan.transfer.csv.CsvImport}. {@code Layout} finds the separator and the header in the first rows,
 * {@code RowReader} splits the text into fields, and a {@code FieldParser} turns each into a value. What one value cannot
 * settle, such as a column's type or the order of day and month, is settled by a {@code Survey} of the whole file. That
 * is one more pass, and is made only when such a question arises.
 */
@NullMarked
package rowan.transfer.csv;

import org.jspecify.annotations.NullMarked;
