package rowan.expr.aggregate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.expr.Accumulator;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;

/** The least (direction -1) or greatest (1) of values too large for a long, each group's in a cell of its own. */
final class CellExtreme extends Accumulator {
    private static final int CELL_BYTES = 72;

    private final Family family;
    private final int direction;

    private @Nullable Cell[] best = new Cell[0];

    CellExtreme(Family family, int direction) {
        super(Integer.BYTES);
        this.family = family;
        this.direction = direction;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        offer(group, arguments[0]);
    }

    private void offer(int group, Cell value) {
        if (value.isNull()) {
            return;
        }
        Cell kept = best[group];
        if (kept == null) {
            kept = new Cell();
            best[group] = kept;
            extraBytes += CELL_BYTES;
        }
        if (kept.isNull() || Ordering.compare(family, value, kept) * direction > 0) {
            extraBytes -= heldBytes(kept);
            extraBytes += heldBytes(kept.copy(value, family));
        }
    }

    private int heldBytes(Cell kept) {
        return family.isBytes() ? kept.bytes().length : 0;
    }

    @Override
    public void merge(int into, int from) {
        offer(into, result(from));
    }

    @Override
    public Cell result(int group) {
        Cell kept = best[group];
        return kept == null ? out.setNull() : kept;
    }

    @Override
    protected void resize(int length) {
        best = Arrays.copyOf(best, length);
    }

    @Override
    protected void empty(int group) {
        Cell kept = best[group];
        if (kept != null) {
            kept.setNull();
        }
    }
}
