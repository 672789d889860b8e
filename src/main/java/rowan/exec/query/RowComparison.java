package rowan.exec.query;

import rowan.expr.Comparison;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;

/** A comparison that must hold in every position of two rows. */
final class RowComparison {
    private final Comparison operator;
    private final Family[] families;

    RowComparison(Comparison operator, Family[] families) {
        if (!operator.isStrict()) {
            throw new IllegalArgumentException("any does not take " + operator.symbol());
        }
        this.operator = operator;
        this.families = families;
    }

    Family family(int position) {
        return families[position];
    }

    Truth compare(Cell[] left, Cell[] right) {
        Truth all = Truth.TRUE;
        for (int i = 0; i < families.length; i++) {
            if (left[i].isNull() || right[i].isNull()) {
                all = Truth.UNKNOWN;
            } else if (!operator.holds(Ordering.compare(families[i], left[i], right[i]))) {
                return Truth.FALSE;
            }
        }
        return all;
    }
}
