package rowan.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** What the runs of a writing statement have given so far. */
final class Outcome {
    long total;
    List<String> warnings = List.of();
    List<ResultColumn> columns = List.of();

    @Nullable
    SpooledRows rows;

    /** Where to put rows with these columns. */
    SpooledRows rowsOf(List<ResultColumn> returned, Lanes lanes) {
        if (rows == null) {
            columns = returned;
            rows = new SpooledRows(returned, lanes);
        }
        for (int i = 0; i < returned.size(); i++) {
            if (returned.get(i).type().family() != columns.get(i).type().family()) {
                String name = returned.get(i).name();
                throw new RowanException(SqlState.TYPE_MISMATCH, "the type of " + name + " changes within the batch");
            }
        }
        return rows;
    }

    void discard() {
        if (rows != null) {
            rows.close();
        }
    }
}
