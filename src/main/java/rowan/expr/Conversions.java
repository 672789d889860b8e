package rowan.expr;

import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Type;
import rowan.value.Value;

/** Converts single values, outside any plan. */
public final class Conversions {
    private Conversions() {}

    /**
     * Converts as a {@link Expr.Cast} does. Text is read as a value of the target type, whatever the conversion.
     *
     * @param target where the value is going, such as "column t.c", for errors; or empty
     */
    public static Value convert(Value value, Type to, Expr.Conversion how, String target) {
        if (value.isNull()) {
            return new Value(to, null);
        }
        Family from = value.type().family();
        if (from != Family.TEXT && !Coercion.converts(from, to.family(), how)) {
            throw Coercion.cannotConvert(value.type(), to, target);
        }
        return Value.read(
                to, new Converter(value.type(), to, how, target).convert(value.writeTo(new Cell()), new Cell()));
    }
}
