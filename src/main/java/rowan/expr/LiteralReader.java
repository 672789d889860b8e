package rowan.expr;

import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.Slots;

/**
 * Evaluates literals, converted or not, straight from their expressions. One reader serves a whole column of a long
 * {@code values} list, where an evaluator for each literal would take more memory than all the rest of the plan.
 */
public final class LiteralReader {
    private final Slots slots;
    private final Cell out = new Cell();

    public LiteralReader(Slots slots) {
        this.slots = slots;
    }

    public static boolean canRead(Expr expr) {
        Expr operand = expr instanceof Expr.Cast cast ? cast.operand() : expr;
        return operand instanceof Expr.Slot slot && slot.type().family() != Family.NULL;
    }

    /** The value, which lasts until the next call. */
    public Cell read(Expr expr) {
        if (!(expr instanceof Expr.Cast cast)) {
            return slots.cell(((Expr.Slot) expr).index());
        }
        Cell value = read(cast.operand());
        Converter converter = new Converter(cast.operand().type(), cast.type(), cast.conversion(), cast.target());
        try {
            return value.isNull() || converter.changesNothing() ? value : converter.convert(value, out);
        } catch (RowanException e) {
            throw e.at(cast.origin().token());
        }
    }
}
