package rowan.expr;

import org.jspecify.annotations.Nullable;
import rowan.value.Cell;

/**
 * A compiled expression: a node that reads its operands and leaves its value in a cell, making no object to do so.
 *
 * <p>Most operands are columns, literals or values already computed in this run. {@link #eval} hands those over without
 * a virtual call, so every node is as fast on them as one written for that case alone.
 */
public abstract class Evaluator {
    /** Where a node that computes a value puts it. */
    protected final Cell out;

    /** The cell that holds the value, while there is nothing to compute. */
    @Nullable
    Cell ready;

    /** Whether the value is the same all through a run. The compiler sets it. */
    boolean fixed;

    protected Evaluator() {
        this(new Cell());
    }

    /** For a node that never writes to the cell, and so can share it. */
    Evaluator(Cell out) {
        this.out = out;
    }

    /** The evaluator of whatever the cell holds at the time. */
    public static Evaluator of(Cell cell) {
        return new Read(cell);
    }

    /**
     * The value, which lasts until the next call or until an input moves. The cell may be an operand's, so it is not
     * always the same one, and is never the caller's to write.
     */
    public final Cell eval() {
        Cell cell = ready;
        return cell != null ? cell : compute();
    }

    protected abstract Cell compute();

    /** Whether the value is true, and so neither false nor null. */
    public boolean test() {
        return eval().isTrue();
    }

    /** The cell that always holds the value, if this is a bare column, slot or constant. */
    public @Nullable Cell source() {
        return null;
    }

    private static final class Read extends Evaluator {
        Read(Cell cell) {
            super(cell);
            ready = cell;
        }

        @Override
        protected Cell compute() {
            return out;
        }

        @Override
        public Cell source() {
            return out;
        }
    }
}
