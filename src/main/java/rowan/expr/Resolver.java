package rowan.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr.Conversion;
import rowan.expr.function.Overload;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Chooses among a function's overloads: the one whose conversions cost least, and of equals the first. */
final class Resolver {
    private static final int WIDENING = 1;
    private static final int LITERAL_LIKE_NEIGHBOUR = 3;
    private static final int LITERAL_AS_INTERVAL = 4;
    private static final int LITERAL = 6;
    private static final int LITERAL_AS_INTEGER = 7;
    private static final int PRINTING = 8;
    private static final int IMPOSSIBLE = Integer.MAX_VALUE;

    private final Coercion coercion;

    Resolver(Coercion coercion) {
        this.coercion = coercion;
    }

    /** The call of the best overload, or null if none takes the arguments. */
    @Nullable
    Expr resolve(List<Overload> overloads, List<Expr> arguments, Origin origin) {
        Overload best = null;
        long least = IMPOSSIBLE;
        for (Overload overload : overloads) {
            long cost = overload.takes(arguments.size()) ? 0 : IMPOSSIBLE;
            for (int i = 0; i < arguments.size() && cost < least; i++) {
                cost += cost(arguments.get(i), overload.parameter(i), arguments.get(i == 0 ? arguments.size() - 1 : 0));
            }
            if (cost < least) {
                least = cost;
                best = overload;
            }
        }
        if (best == null) {
            return null;
        }
        List<Expr> converted = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            converted.add(convert(arguments.get(i), best.parameter(i), origin));
        }
        return new Expr.Call(best, converted, best.result(), origin);
    }

    private int cost(Expr argument, Type parameter, Expr neighbour) {
        Family from = argument.type().family();
        Family to = parameter.family();
        if (from == to || from == Family.NULL || parameter.equals(Overload.ANY)) {
            return 0;
        } else if (parameter.equals(Overload.PRINTED)) {
            return PRINTING;
        } else if (Coercion.widens(from, to)) {
            return WIDENING;
        } else if (!coercion.converts(argument, to, Conversion.IMPLICIT)) {
            return IMPOSSIBLE;
        } else if (to == neighbour.type().family()) {
            return LITERAL_LIKE_NEIGHBOUR;
        }
        return switch (to) {
            case INTERVAL -> LITERAL_AS_INTERVAL;
            case INTEGER -> LITERAL_AS_INTEGER;
            default -> LITERAL;
        };
    }

    private static Expr convert(Expr argument, Type parameter, Origin origin) {
        if (parameter.equals(Overload.ANY)) {
            return argument;
        }
        return parameter.equals(Overload.PRINTED)
                ? printed(argument, origin)
                : Coercion.widen(argument, parameter, origin);
    }

    /** Any value as its text. */
    static Expr printed(Expr value, Origin origin) {
        return value.type().family() == Family.TEXT
                ? value
                : new Expr.Cast(value, Type.TEXT, Conversion.EXPLICIT, "", origin);
    }

    /** The refusal of a call whose name exists. */
    static RowanException noMatch(String name, List<Expr> arguments, String forms, Origin origin) {
        StringJoiner types = new StringJoiner(", ", "(", ")");
        for (Expr argument : arguments) {
            types.add(argument.type().toString());
        }
        return new RowanException(SqlState.UNDEFINED_FUNCTION, "function " + name + " does not take " + types)
                .withHint("it takes " + forms)
                .at(origin.token());
    }
}
