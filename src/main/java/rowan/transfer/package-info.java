/** Moves data in and out. The work is in {@code csv} and {@code dump}; here is what the two share. */
@NullMarked
package rowan.transfer;

import org.jspecify.annotations.NullMarked;
