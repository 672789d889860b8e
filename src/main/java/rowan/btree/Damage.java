package rowan.btree;

import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The errors for a page that passes its checksum and still makes no sense.
 *
 * <p>Pages are read in place, so a wrong offset or length shows up as an index outside the page's array. Java checks
 * those anyway; each public operation catches that failure and reports it with {@link #outOfBounds}.
 */
final class Damage {
    private Damage() {}

    static RowanException at(int page, String fault) {
        return new RowanException(SqlState.CORRUPT, "page " + page + " is damaged: " + fault);
    }

    static RowanException outOfBounds(int page, IndexOutOfBoundsException cause) {
        return new RowanException(
                SqlState.CORRUPT,
                "the index at page " + page + " is damaged: an offset or a length leads outside its page",
                cause);
    }
}
