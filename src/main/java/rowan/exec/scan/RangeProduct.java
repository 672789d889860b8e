package rowan.exec.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Operands;
import rowan.exec.Wiring;
import rowan.plan.tree.KeyRange;
import rowan.table.IndexRange;
import rowan.table.KeyColumn;
import rowan.table.TableLayout;
import rowan.value.Cell;
import rowan.value.Family;

/**
 * The ranges of one {@link KeyRange}: one for each way to choose a value from each list of its prefix. They are counted
 * through as on an odometer, so that they take no memory however many they are.
 */
final class RangeProduct implements Ranges {
    private final PointList[] prefix;
    private final @Nullable Bound low;
    private final @Nullable Bound high;
    private final boolean isBackward;
    private final IndexRange range;
    private boolean hasRanges;
    private boolean isBeforeFirst;

    private record Bound(Operands operand, boolean inclusive) {
        static @Nullable Bound of(KeyRange.@Nullable Bound bound, Wiring wiring) {
            return bound == null ? null : new Bound(new Operands(List.of(bound.value()), wiring), bound.inclusive());
        }

        /** Returns false if the bound is null, and so lets nothing through. */
        boolean evaluate() {
            return !operand.evaluate()[0].isNull();
        }

        Cell value() {
            return operand.cells()[0];
        }
    }

    RangeProduct(KeyRange node, TableLayout table, int index, boolean isBackward, Wiring wiring) {
        List<KeyColumn> key = table.indexes().get(index).key();
        prefix = new PointList[node.prefix().size()];
        for (int i = 0; i < prefix.length; i++) {
            Family family = table.type(key.get(i).column()).family();
            prefix[i] = new PointList(node.prefix().get(i), family, key.get(i).descending() != isBackward, wiring);
        }
        low = Bound.of(node.low(), wiring);
        high = Bound.of(node.high(), wiring);
        this.isBackward = isBackward;
        range = new IndexRange(table, index);
    }

    @Override
    public void start() {
        isBeforeFirst = true;
        hasRanges = (low == null || low.evaluate()) && (high == null || high.evaluate());
        for (PointList points : prefix) {
            points.evaluate();
            hasRanges &= points.rewind();
        }
    }

    @Override
    public @Nullable IndexRange next() {
        hasRanges = hasRanges && (isBeforeFirst || advance());
        isBeforeFirst = false;
        return hasRanges ? writeTo(range) : null;
    }

    private boolean advance() {
        for (int i = prefix.length - 1; i >= 0; i--) {
            if (prefix[i].advance()) {
                return true;
            }
            prefix[i].rewind();
        }
        return false;
    }

    /** The range that {@link #next} gave last. */
    IndexRange current() {
        return range;
    }

    /** Makes another range the same as the current one. */
    IndexRange writeTo(IndexRange target) {
        target.clear();
        for (PointList points : prefix) {
            target.equal(points.value());
        }
        if (low != null) {
            target.above(low.value(), low.inclusive);
        }
        if (high != null) {
            target.below(high.value(), high.inclusive);
        }
        return target;
    }

    @Override
    public boolean isBackward() {
        return isBackward;
    }
}
