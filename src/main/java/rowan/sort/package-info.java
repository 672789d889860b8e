/**
 * The one sort, which spills to temporary files past a memory budget, and the spool that it spills to. Both know only
 * bytes: {@code order by}, grouping and index builds all encode their keys first.
 *
 * <p>Start with {@link rowan.sort.Sorter}.
 */
@NullMarked
package rowan.sort;

import org.jspecify.annotations.NullMarked;
