/**
 * Tables: rows on slotted data pages that are chained in primary-key order, with every index kept in step.
 *
 * <p>A table is known here only by its {@link rowan.table.TableLayout}. Start with {@link rowan.table.DataPage}, then
 * {@link rowan.table.TableWriter} for changes and {@link rowan.table.RowCursor} for reads.
 */
@NullMarked
package rowan.table;

import org.jspecify.annotations.NullMarked;
