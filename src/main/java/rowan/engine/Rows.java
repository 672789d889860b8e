package rowan.engine;

import rowan.value.Cell;

/** Where a result's rows come from. */
sealed interface Rows permits LiveRows, SpooledRows {
    /** Not called again after it has returned false or thrown. */
    boolean next();

    Cell[] row();

    void close();
}
