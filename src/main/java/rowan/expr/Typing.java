package rowan.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr.Conversion;
import rowan.expr.aggregate.Aggregate;
import rowan.expr.function.Arithmetic;
import rowan.expr.function.FunctionTable;
import rowan.expr.function.Overload;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * Makes well-typed expressions, with a cast wherever a value changes family, or refuses and names the types. It never
 * looks at a slot's value, so what it makes holds for every statement of the same shape.
 */
public final class Typing {
    /** The groups that functions are listed in. */
    public enum Category {
        GENERAL,
        NUMBER,
        TEXT,
        TIME,
        AGGREGATE
    }

    private final Coercion coercion;

    /** Under {@code ansi}, a string literal may also stand for a number or a boolean. */
    public Typing(boolean ansi) {
        coercion = new Coercion(ansi);
    }

    /** The names of all scalar and aggregate functions. */
    public static SortedSet<String> functionNames() {
        SortedSet<String> names = new TreeSet<>();
        for (Category category : Category.values()) {
            names.addAll(functionNames(category));
        }
        return names;
    }

    public static SortedSet<String> functionNames(Category category) {
        SortedSet<String> names =
                new TreeSet<>(category == Category.AGGREGATE ? Aggregate.names() : FunctionTable.names(category));
        if (category == Category.GENERAL) {
            names.addAll(List.of("coalesce", "ifnull", "nullif", "greatest", "least", "iif"));
        }
        return names;
    }

    public Expr compare(Comparison comparison, Expr a, Expr b, Origin origin) {
        Type common = Coercion.unbounded(commonType(List.of(a, b), "a comparison", origin));
        return new Expr.Compare(comparison, Coercion.widen(a, common, origin), Coercion.widen(b, common, origin));
    }

    public Expr inList(Expr value, List<Expr> items, Origin origin) {
        Expr in = new Expr.InList(value, items);
        List<Expr> all = in.operands();
        return in.withOperands(widenAll(all, Coercion.unbounded(commonType(all, "an in list", origin)), origin));
    }

    public Expr like(List<Expr> operands, boolean ignoreCase, Origin origin) {
        for (Expr operand : operands) {
            if (!coercion.converts(operand, Family.TEXT, Conversion.IMPLICIT)) {
                throw new RowanException(SqlState.TYPE_MISMATCH, "like needs text, not " + operand.type())
                        .withHint("cast the value to text")
                        .at(origin.token());
            }
        }
        return new Expr.Like(widenAll(operands, Type.TEXT, origin), ignoreCase, origin);
    }

    /** The expression as the condition of a clause, such as "where". */
    public Expr condition(Expr expr, String clause, Origin origin) {
        if (!coercion.converts(expr, Family.BOOLEAN, Conversion.IMPLICIT)) {
            throw new RowanException(SqlState.TYPE_MISMATCH, clause + " needs a boolean, not " + expr.type())
                    .withHint("compare the value with another")
                    .at(origin.token());
        }
        return Coercion.widen(expr, Type.BOOLEAN, origin);
    }

    /** The operands are those of {@link Expr.Case}. */
    public Expr caseOf(List<Expr> operands, Origin origin) {
        int last = operands.size() - 1;
        List<Expr> results = new ArrayList<>();
        for (int i = 1; i < last; i += 2) {
            results.add(operands.get(i));
        }
        results.add(operands.get(last));
        Type type = commonType(results, "the results of case", origin);
        List<Expr> typed = new ArrayList<>(operands.size());
        for (int i = 0; i <= last; i++) {
            Expr operand = operands.get(i);
            typed.add(
                    i % 2 == 0 && i < last
                            ? condition(operand, "when", origin)
                            : Coercion.widen(operand, type, origin));
        }
        return new Expr.Case(typed, type);
    }

    /** A prefix operator with one operand, or an infix one with two. */
    public Expr operator(String symbol, List<Expr> operands, Origin origin) {
        Expr first = operands.get(0);
        Expr last = operands.get(operands.size() - 1);
        if (operands.size() == 1 && symbol.equals("+")) {
            return first;
        }
        Arithmetic arithmetic = Arithmetic.of(symbol, operands.size());
        Expr result = arithmetic == null || isTemporal(first) || isTemporal(last)
                ? new Resolver(coercion).resolve(FunctionTable.find(symbol), operands, origin)
                : arithmetic(arithmetic, operands, origin);
        if (result != null) {
            return result;
        }
        String left = operands.size() == 1 ? "" : first.type() + " ";
        boolean onText = first.type().family() == Family.TEXT && last.type().family() == Family.TEXT;
        throw new RowanException(
                        SqlState.UNDEFINED_FUNCTION, "there is no operator " + left + symbol + " " + last.type())
                .withHint(
                        onText && symbol.equals("+")
                                ? "strings are joined by ||"
                                : Coercion.hint(
                                        first.type().family(), last.type().family()))
                .at(origin.token());
    }

    private static boolean isTemporal(Expr expr) {
        Family family = expr.type().family();
        return Coercion.isMoment(family) || family == Family.INTERVAL;
    }

    private @Nullable Expr arithmetic(Arithmetic operator, List<Expr> operands, Origin origin) {
        boolean anyNumber = false;
        boolean allNull = true;
        for (Expr operand : operands) {
            if (!coercion.converts(operand, Family.DOUBLE, Conversion.IMPLICIT)) {
                return null;
            }
            anyNumber |= operand.type().family().isNumber();
            allNull &= operand.type().family() == Family.NULL;
        }
        // Bare nulls stay bare. String literals with no number to take after are read as decimals.
        Type type = allNull ? Type.NULL : Type.DECIMAL;
        if (anyNumber) {
            type = Coercion.unbounded(commonType(operands, "arithmetic", origin));
        }
        return new Expr.Call(operator, widenAll(operands, type, origin), type, origin);
    }

    /** A call of a scalar function, whose name is in lower case. */
    public Expr call(String name, List<Expr> arguments, Origin origin) {
        int count = arguments.size();
        if (name.equals("iif")) {
            if (count != 3) {
                throw Resolver.noMatch(name, arguments, "a condition and two values", origin);
            }
            return caseOf(arguments, origin);
        }
        Choice choice = Choice.named(name);
        if (choice != null) {
            return choice(choice, name, arguments, origin);
        }
        List<Overload> overloads = FunctionTable.find(name);
        if (overloads.isEmpty()) {
            throw AbsentFunctions.explain(name).at(origin.token());
        }
        Expr call = new Resolver(coercion).resolve(overloads, arguments, origin);
        if (call == null) {
            StringJoiner forms = new StringJoiner(" or ");
            overloads.forEach(overload -> forms.add(overload.signature()));
            throw Resolver.noMatch(name, arguments, forms.toString(), origin);
        }
        return call;
    }

    private Expr choice(Choice choice, String name, List<Expr> arguments, Origin origin) {
        boolean takesTwo = name.equals("nullif") || name.equals("ifnull");
        if (takesTwo ? arguments.size() != 2 : arguments.isEmpty()) {
            throw Resolver.noMatch(name, arguments, takesTwo ? "two values" : "one or more values", origin);
        }
        Type type = commonType(arguments, name, origin);
        List<Expr> operands = widenAll(arguments, type, origin);
        Expr first = arguments.get(0);
        if (choice == Choice.NULLIF && !Coercion.isStringLiteral(first)) {
            // The result is the first value as it is, though it is widened for the comparison.
            return new Expr.Call(choice, List.of(first, operands.get(1)), first.type(), origin);
        }
        return new Expr.Call(choice, operands, type, origin);
    }

    public Expr cast(Expr expr, Type to, Origin origin) {
        return convert(expr, to, Conversion.EXPLICIT, "", origin);
    }

    /** The expression as a value for the target, such as "column t.c". The clock fits a date and a time alike. */
    public Expr assign(Expr expr, Type to, String target, Origin origin) {
        boolean isClock =
                expr instanceof Expr.Call call && call.function().name().equals("now");
        return isClock && Coercion.isMoment(to.family())
                ? cast(expr, to, origin)
                : convert(expr, to, Conversion.ASSIGNMENT, target, origin);
    }

    /** The narrowest type that all the values convert to by themselves. {@code what} names them, for an error. */
    public Type commonType(List<Expr> values, String what, Origin origin) {
        return coercion.commonType(values, what, origin);
    }

    /** Brings a value to the family of a {@link #commonType}. */
    public Expr convert(Expr expr, Type common, Origin origin) {
        return expr.type().family() == common.family() ? expr : convert(expr, common, Conversion.IMPLICIT, "", origin);
    }

    private Expr convert(Expr expr, Type to, Conversion how, String target, Origin origin) {
        if (!coercion.converts(expr, to.family(), how)) {
            throw Coercion.cannotConvert(expr.type(), to, target).at(origin.token());
        }
        boolean endsBeingLiteral = how == Conversion.EXPLICIT && Coercion.isStringLiteral(expr);
        return expr.type().equals(to) && !endsBeingLiteral ? expr : Coercion.cast(expr, to, how, target, origin);
    }

    private static List<Expr> widenAll(List<Expr> values, Type type, Origin origin) {
        List<Expr> widened = new ArrayList<>(values.size());
        for (Expr value : values) {
            widened.add(Coercion.widen(value, type, origin));
        }
        return widened;
    }

    public static boolean isAggregate(String name) {
        return Aggregate.named(name) != null;
    }

    /** A call of an aggregate function. That of {@code count(*)} has no arguments. */
    public AggregateCall aggregate(String name, List<Expr> arguments, Origin origin) {
        Aggregate aggregate = Aggregate.named(name);
        if (aggregate == null) {
            throw new RowanException(SqlState.UNDEFINED_FUNCTION, name + " is not an aggregate function")
                    .at(origin.token());
        }
        Family first =
                arguments.isEmpty() ? Family.NULL : arguments.get(0).type().family();
        Type parameter = aggregate.parameter(first);
        if (!aggregate.takes(arguments.size())) {
            throw Resolver.noMatch(name, arguments, aggregate.signature(), origin);
        }
        List<Expr> typed = new ArrayList<>(arguments.size());
        for (Expr argument : arguments) {
            if (parameter.equals(Overload.ANY)) {
                typed.add(argument);
            } else if (parameter.equals(Overload.PRINTED)) {
                typed.add(Resolver.printed(argument, origin));
            } else if (coercion.converts(argument, parameter.family(), Conversion.IMPLICIT)) {
                typed.add(Coercion.widen(argument, parameter, origin));
            } else {
                throw Resolver.noMatch(name, arguments, aggregate.signature(), origin);
            }
        }
        Type result =
                aggregate.result(typed.isEmpty() ? Type.NULL : typed.get(0).type());
        return new AggregateCall(aggregate, typed, result, origin);
    }
}
