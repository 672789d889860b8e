package rowan.plan.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Folding;
import rowan.expr.Origin;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.WindowCall.Edge;
import rowan.plan.tree.WindowCall.Frame;
import rowan.plan.tree.WindowCall.Side;
import rowan.plan.tree.WindowCall.Unit;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Window;
import rowan.value.Family;
import rowan.value.Interval;
import rowan.value.SqlState;
import rowan.value.Type;

/** Binds a window's frame: the rows around the current one that a function sees. */
final class FrameBinder {
    private static final Frame UP_TO_PEERS = new Frame(
            Unit.RANGE,
            new Edge(Side.UNBOUNDED_PRECEDING, Expr.Constant.NULL),
            new Edge(Side.CURRENT_ROW, Expr.Constant.NULL));

    private FrameBinder() {}

    static Frame bind(Binder binder, Window.@Nullable Frame frame, List<SortKey> order, Scope scope) {
        if (frame == null) {
            return UP_TO_PEERS;
        }
        if (frame.exclusion() != Window.Exclusion.NO_OTHERS) {
            throw Binder.error(SqlState.NOT_SUPPORTED, "exclude in a window frame is not supported", frame.token());
        }
        Unit unit = Unit.valueOf(frame.unit().name());
        return new Frame(
                unit,
                edge(binder, unit, frame.start(), true, order, scope),
                edge(binder, unit, frame.end(), false, order, scope));
    }

    private static Edge edge(
            Binder binder, Unit unit, Window.Bound bound, boolean starts, List<SortKey> order, Scope scope) {
        Side side = Side.valueOf(bound.kind().name());
        Expression written = bound.offset();
        if (written == null) {
            return new Edge(side, Expr.Constant.NULL);
        }
        Origin origin = new Origin(written.token());
        Expr offset = binder.expressions().bind(written, scope.in("a window frame"));
        if (unit != Unit.RANGE) {
            return new Edge(
                    side, distance(binder, binder.typing.assign(offset, Type.BIGINT, unit(unit), origin), origin));
        }
        if (order.size() != 1) {
            String message = "a range frame with a distance needs exactly one order by value";
            throw Binder.error(SqlState.WINDOWING_ERROR, message, origin.token());
        }
        SortKey key = order.get(0);
        if (offset.type().family() == Family.TEXT
                && !key.value().type().family().isNumber()) {
            offset = binder.typing.cast(offset, Type.INTERVAL, origin);
        }
        boolean below = (side == Side.PRECEDING) != key.descending();
        Expr end = binder.typing.operator(
                below ? "-" : "+", List.of(key.value(), distance(binder, offset, origin)), origin);
        Type type = key.value().type();
        if (end.type().family() != type.family()) {
            // As with a date less an interval: the frame ends at the last value of the key's type that is inside it.
            Expr.Conversion inwards =
                    starts != key.descending() ? Expr.Conversion.LOWER_BOUND : Expr.Conversion.UPPER_BOUND;
            end = new Expr.Cast(end, type, inwards, "", origin);
        }
        return new Edge(side, end);
    }

    private static String unit(Unit unit) {
        return unit == Unit.ROWS ? "a number of rows" : "a number of groups";
    }

    private static Expr distance(Binder binder, Expr offset, Origin origin) {
        Object value =
                Exprs.isLiteral(offset) ? Folding.evaluate(offset, binder.slots).object() : null;
        boolean valid = value instanceof Interval span
                ? span.months() >= 0 && span.microseconds() >= 0
                : value instanceof Number number && number.doubleValue() >= 0;
        if (!valid) {
            String message = "the distance of a window frame must be a constant that is neither null nor negative";
            throw Binder.error(SqlState.WINDOWING_ERROR, message, origin.token());
        }
        return offset;
    }
}
