package rowan.exec.scan;

import org.jspecify.annotations.Nullable;
import rowan.table.IndexRange;

/** The ranges that an index scan covers, which do not overlap and come in the order in which the scan meets them. */
interface Ranges {
    /** Evaluates the bounds, and starts before the first range. */
    void start();

    /** The next range, which may be empty and lasts until the next call; or null if there are no more. */
    @Nullable
    IndexRange next();

    boolean isBackward();
}
