package rowan.expr;

import java.util.Arrays;
import rowan.expr.function.Decimals;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;

/** Evaluates a comparison. One class serves every family, so that the JIT can inline it into a filter. */
final class Comparer extends Evaluator {
    private final Family family;
    private final boolean isLong;
    private final boolean isStrict;
    private final boolean asksOnlyEquality;
    /** Bits 0, 1 and 2 say whether the comparison holds when the left is below, at and above the right. */
    private final int holds;

    private final Evaluator left;
    private final Evaluator right;

    Comparer(Comparison comparison, Family family, Evaluator left, Evaluator right) {
        this.family = family;
        this.left = left;
        this.right = right;
        isLong = family.isLong();
        isStrict = comparison.isStrict();
        asksOnlyEquality = comparison.holds(-1) == comparison.holds(1);
        holds = (comparison.holds(-1) ? 1 : 0) | (comparison.holds(0) ? 2 : 0) | (comparison.holds(1) ? 4 : 0);
    }

    @Override
    public boolean test() {
        Cell a = left.eval();
        Cell b = right.eval();
        if (a.isNull() || b.isNull()) {
            return !isStrict && holdsAt(a.isNull() == b.isNull() ? 0 : 1);
        }
        return holdsOf(a, b);
    }

    @Override
    protected Cell compute() {
        if (!isStrict) {
            return out.setBoolean(test());
        }
        Cell a = left.eval();
        Cell b = right.eval();
        return a.isNull() || b.isNull() ? out.setNull() : out.setBoolean(holdsOf(a, b));
    }

    private boolean holdsOf(Cell a, Cell b) {
        if (isLong) {
            return holdsAt(Long.compare(a.getLong(), b.getLong()));
        }
        return holdsAt(asksOnlyEquality ? (equal(family, a, b) ? 0 : 1) : Integer.signum(order(family, a, b)));
    }

    private boolean holdsAt(int sign) {
        return (holds >> (sign + 1) & 1) != 0;
    }

    /** Whether two cells, neither of them null, hold equal values. */
    static boolean equal(Family family, Cell a, Cell b) {
        if (!family.isBytes()) {
            return order(family, a, b) == 0;
        }
        int length = a.length();
        return length == b.length()
                && Arrays.equals(
                        a.bytes(), a.offset(), a.offset() + length, b.bytes(), b.offset(), b.offset() + length);
    }

    static int order(Family family, Cell a, Cell b) {
        if (family == Family.DOUBLE) {
            return Ordering.compareDoubles(a.getDouble(), b.getDouble());
        }
        return family == Family.DECIMAL ? Decimals.compare(a, b) : Ordering.compare(family, a, b);
    }
}
