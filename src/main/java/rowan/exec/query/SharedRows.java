package rowan.exec.query;

import java.util.function.Supplier;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Wiring;
import rowan.plan.tree.Plan;
import rowan.sort.Spool;

/** The rows of a {@code with} query that has several readers, computed when the first of them opens. */
final class SharedRows implements Supplier<Spool> {
    private final Operator query;
    private final RowFormat format;
    private final Spool rows;
    private boolean isComputed;

    SharedRows(Plan plan, Wiring wiring) {
        query = wiring.compile(plan);
        format = wiring.format(plan.columns());
        rows = wiring.execution().newSpool();
        wiring.execution().atEachEnd(this::forget);
    }

    @Override
    public Spool get() {
        if (!isComputed) {
            try {
                query.open();
                while (query.next()) {
                    rows.add(format.write());
                }
            } finally {
                query.close();
            }
            isComputed = true;
        }
        return rows;
    }

    private void forget() {
        isComputed = false;
        format.release();
        rows.close();
    }
}
