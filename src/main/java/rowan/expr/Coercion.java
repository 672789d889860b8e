package rowan.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr.Conversion;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;

/**
 * The rules for which types convert to which.
 *
 * <pre>
 * by themselves    integer to decimal to double; date to timestamp; null to anything;
 *                  a string literal to a date, time, timestamp, interval or blob, and under ansi to anything
 * into a column    also any number to any other, and timestamp to date; a date, time or timestamp to text
 * by a cast        also text to and from anything; boolean and integer; time and interval; timestamp to time
 * </pre>
 */
final class Coercion {
    private final boolean ansi;

    Coercion(boolean ansi) {
        this.ansi = ansi;
    }

    static boolean isStringLiteral(Expr expr) {
        return (expr instanceof Expr.Slot || expr instanceof Expr.Constant)
                && expr.type().family() == Family.TEXT;
    }

    boolean converts(Expr expr, Family to, Conversion how) {
        return converts(expr.type().family(), to, how)
                || (isStringLiteral(expr) && (ansi || !(to.isNumber() || to == Family.BOOLEAN)));
    }

    static boolean converts(Family from, Family to, Conversion how) {
        if (from == to || from == Family.NULL || widens(from, to)) {
            return true;
        } else if (widens(to, from) || (to == Family.TEXT && isMoment(from))) {
            return how != Conversion.IMPLICIT;
        }
        return how == Conversion.EXPLICIT
                && (from == Family.TEXT
                        || to == Family.TEXT
                        || arePair(from, to, Family.BOOLEAN, Family.INTEGER)
                        || arePair(from, to, Family.TIME, Family.INTERVAL)
                        || (from == Family.TIMESTAMP && to == Family.TIME));
    }

    static boolean isMoment(Family family) {
        return family == Family.DATE || family == Family.TIME || family == Family.TIMESTAMP;
    }

    private static boolean arePair(Family from, Family to, Family one, Family other) {
        return (from == one && to == other) || (from == other && to == one);
    }

    static boolean widens(Family from, Family to) {
        return (from == Family.INTEGER && to == Family.DECIMAL)
                || (from.isNumber() && from != Family.DOUBLE && to == Family.DOUBLE)
                || (from == Family.DATE && to == Family.TIMESTAMP);
    }

    /** The narrowest type that all the values convert to by themselves. {@code what} names them, for an error. */
    Type commonType(List<Expr> values, String what, Origin origin) {
        Type common = Type.NULL;
        Expr literal = null;
        for (Expr value : values) {
            if (isStringLiteral(value)) {
                literal = value;
            } else {
                common = wider(common, value.type(), what, origin);
            }
        }
        if (literal == null) {
            return common;
        }
        return common.family() != Family.NULL && converts(literal, common.family(), Conversion.IMPLICIT)
                ? unbounded(common)
                : wider(common, Type.TEXT, what, origin);
    }

    private static Type wider(Type a, Type b, String what, Origin origin) {
        if (a.equals(b) || b.family() == Family.NULL) {
            return a;
        } else if (a.family() == Family.NULL) {
            return b;
        } else if (a.family() == Family.INTEGER && b.family() == Family.INTEGER) {
            return a.kind() == Kind.BIGINT || b.kind() == Kind.BIGINT ? Type.BIGINT : Type.INTEGER;
        } else if (a.family() == b.family() || widens(a.family(), b.family())) {
            return unbounded(b);
        } else if (widens(b.family(), a.family())) {
            return unbounded(a);
        }
        throw new RowanException(SqlState.TYPE_MISMATCH, "cannot mix " + a + " and " + b + " in " + what)
                .withHint(hint(a.family(), b.family()))
                .at(origin.token());
    }

    /** The type that holds every value of this one's family. */
    static Type unbounded(Type type) {
        return switch (type.family()) {
            case INTEGER -> Type.BIGINT;
            case DECIMAL -> Type.DECIMAL;
            case TEXT -> Type.TEXT;
            default -> type;
        };
    }

    /** The expression in the type's family, to which it must convert by itself. */
    static Expr widen(Expr expr, Type type, Origin origin) {
        return expr.type().family() == type.family() ? expr : cast(expr, type, Conversion.IMPLICIT, "", origin);
    }

    static Expr cast(Expr expr, Type type, Conversion how, String target, Origin origin) {
        if (expr instanceof Expr.Constant constant && constant.type().family() == Family.NULL) {
            Expr typedNull = new Expr.Constant(new Value(type, null));
            // A text constant passes for a string literal, which the result of a cast must not.
            if (type.family() != Family.TEXT || how != Conversion.EXPLICIT) {
                return typedNull;
            }
        }
        return new Expr.Cast(expr, type, how, target, origin);
    }

    static RowanException cannotConvert(Type from, Type to, String target) {
        if (target.isEmpty()) {
            return new RowanException(SqlState.CANNOT_CAST, "cannot cast " + from + " to " + to);
        }
        return new RowanException(
                        SqlState.TYPE_MISMATCH, target + " has type " + to + ", but the value has type " + from)
                .withHint(hint(from.family(), to.family()));
    }

    static @Nullable String hint(Family a, Family b) {
        if ((a == Family.TEXT && b.isNumber()) || (b == Family.TEXT && a.isNumber())) {
            return "write a string in quotes and a number without them, or use a cast";
        } else if (arePair(a, b, Family.BOOLEAN, Family.INTEGER)) {
            return "a boolean is written true or false";
        }
        return a != b && converts(a, b, Conversion.EXPLICIT) ? "use a cast" : null;
    }
}
