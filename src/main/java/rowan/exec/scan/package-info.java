/**
 * The operators that read tables, by each access path.
 *
 * <p>Start with {@link rowan.exec.scan.Scans}.
 */
@NullMarked
package rowan.exec.scan;

import org.jspecify.annotations.NullMarked;
