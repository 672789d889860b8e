package rowan.expr;

import org.jspecify.annotations.Nullable;
import rowan.value.Cell;

/** A compiled expression: a node that reads its operands and leaves its value in a cell, making no object to do so. */
public abstract class Evaluator {
    /** Where a node that computes a value puts it. */
    protected final Cell out = new Cell();

    protected Evaluator() {}

    /** The evaluator of whatever the cell holds at the time. */
    public static Evaluator of(Cell cell) {
        return new Read(cell);
    }

    /**
     * The value, which lasts until the next call or until an input moves. The cell may be an operand's, so it is not
     * always the same one, and is never the caller's to write.
     */
    public abstract Cell eval();

    /** Whether the value is true, and so neither false nor null. */
    public boolean test() {
        return eval().isTrue();
    }

    /** The cell that always holds the value, if there is nothing to compute. */
    public @Nullable Cell source() {
        return null;
    }

    private static final class Read extends Evaluator {
        private final Cell cell;

        Read(Cell cell) {
            this.cell = cell;
        }

        @Override
        public Cell eval() {
            return cell;
        }

        @Override
        public Cell source() {
            return cell;
        }
    }
}
