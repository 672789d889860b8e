package rowan.exec.query;

import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.Stage;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The numbers of a {@code limit} and its {@code offset}. */
final class Slice {
    private final Evaluator count;
    private final Evaluator offset;

    Slice(Stage.Slice slice, Wiring wiring) {
        count = wiring.compile(slice.count());
        offset = wiring.compile(slice.offset());
    }

    long count() {
        return evaluate(count, "limit", Long.MAX_VALUE);
    }

    long offset() {
        return evaluate(offset, "offset", 0);
    }

    /** How many rows are read in all, those that are skipped included. */
    long end() {
        long sum = count() + offset();
        return sum < 0 ? Long.MAX_VALUE : sum;
    }

    private static long evaluate(Evaluator number, String clause, long ifNull) {
        Cell value = number.eval();
        if (value.isNull()) {
            return ifNull;
        }
        if (value.getLong() < 0) {
            throw new RowanException(
                    SqlState.INVALID_ARGUMENT, clause + " must not be negative, but is " + value.getLong());
        }
        return value.getLong();
    }
}
