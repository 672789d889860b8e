package rowan.exec;

import java.util.ArrayList;
import java.util.List;
import rowan.expr.Expr;
import rowan.plan.tree.SortKey;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.KeyEncoding;

/** Turns the values of some expressions into one key: bytes that sort as they do, and are equal when they are. */
public final class KeyFormat {
    private final Operands operands;
    private final Cell[] cells;
    private final Family[] families;
    private final boolean[] descending;
    private final boolean[] nullsLast;
    private final Scratch scratch = new Scratch();

    /** For telling equal values from unequal ones. */
    public KeyFormat(List<? extends Expr> values, Wiring wiring) {
        operands = new Operands(values, wiring);
        cells = operands.cells();
        families = operands.families();
        descending = new boolean[cells.length];
        nullsLast = new boolean[cells.length];
    }

    public static KeyFormat ordered(List<SortKey> order, Wiring wiring) {
        List<Expr> values = new ArrayList<>();
        for (SortKey key : order) {
            values.add(key.value());
        }
        KeyFormat format = new KeyFormat(values, wiring);
        for (int i = 0; i < order.size(); i++) {
            format.descending[i] = order.get(i).descending();
            format.nullsLast[i] = !order.get(i).nullsFirst();
        }
        return format;
    }

    public Operands operands() {
        return operands;
    }

    /** The key of the current row. It lasts until the next call. */
    public ByteSink evaluate() {
        operands.evaluate();
        return encode();
    }

    /** The key of the values that the operands' cells hold already. */
    public ByteSink encode() {
        return appendTo(scratch.clear());
    }

    /** As {@link #encode}, onto the end of another key. */
    public ByteSink appendTo(ByteSink key) {
        for (int i = 0; i < cells.length; i++) {
            KeyEncoding.write(key, families[i], cells[i], descending[i], !nullsLast[i]);
        }
        return key;
    }

    /** The key last made. */
    public ByteSink key() {
        return scratch.bytes();
    }

    /** Lets go of the room that a large key took. */
    public void release() {
        scratch.release();
    }
}
