package rowan.exec;

import org.jspecify.annotations.Nullable;
import rowan.table.RowFetcher;

/**
 * A source of rows. It hands nothing over: each row is left in the cells of its plan node's columns, where the
 * expressions above were compiled to look.
 *
 * <p>An operator may count on its cells staying as it left them until its last row. It is opened many times, as the
 * inner side of a join or by a statement that runs again, so opening is cheap.
 */
public interface Operator {
    /** Starts before the first row. The operator must be closed. */
    void open();

    /** Moves to the next row, which lasts until the next call. Not to be called again once it has returned false. */
    boolean next();

    /** Moves past some rows, perhaps without filling any cell. Returns how many: fewer only if that was the end. */
    default long skip(long rows) {
        long count = 0;
        while (count < rows && next()) {
            count++;
        }
        return count;
    }

    /** If each of its rows comes straight from a stored row that is still at hand, what holds that. */
    default @Nullable RowFetcher storedRows() {
        return null;
    }

    /** Gives up pins, memory and temporary files. It may be called in any state, after an error too. */
    void close();
}
