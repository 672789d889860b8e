package rowan.exec.query;

import rowan.value.Cell;

/** The three values of SQL's logic, from least to most true. */
enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    Truth or(Truth other) {
        return compareTo(other) >= 0 ? this : other;
    }

    Cell writeTo(Cell cell) {
        return this == UNKNOWN ? cell.setNull() : cell.setBoolean(this == TRUE);
    }
}
