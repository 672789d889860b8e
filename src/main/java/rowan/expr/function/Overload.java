package rowan.expr.function;

import java.time.DateTimeException;
import java.util.StringJoiner;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.ExprCompiler;
import rowan.expr.ScalarFunction;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueText;

/** One form of a built-in function: its parameters' types, its result's type and its code. */
public final class Overload implements ScalarFunction {
    /** Marks a parameter that takes any value as it is. */
    public static final Type ANY = Type.NULL;
    /** Marks a parameter that takes any value, cast to text. */
    public static final Type PRINTED = Type.of(Kind.VARCHAR);

    /** A function's code. It may let an exact operation or a date overflow: the call reports that with its arguments. */
    interface Body {
        /** The result, in {@code out} or in one of the arguments. */
        Cell apply(Cell[] arguments, Cell out);
    }

    /** Makes the code for one call, where it needs state of its own, the arguments' types or the clock. */
    interface Maker {
        Body make(Expr.Call call, ExprCompiler.Inputs inputs);
    }

    private final String name;
    private final Type result;
    private final Type[] parameters;
    private final Maker maker;
    private int fewest;
    private int most;
    private boolean strict = true;
    private Stability stability = Stability.CONSTANT;

    Overload(String name, Type result, Maker maker, Type[] parameters) {
        this.name = name;
        this.result = result;
        this.maker = maker;
        this.parameters = parameters;
        fewest = parameters.length;
        most = parameters.length;
    }

    /** Lets a call leave out so many of the last parameters. */
    Overload optional(int count) {
        fewest = parameters.length - count;
        return this;
    }

    /** Lets a call repeat the last parameter. */
    Overload repeating() {
        most = Integer.MAX_VALUE;
        return this;
    }

    /** Has the body called on null arguments too. */
    Overload takingNulls() {
        strict = false;
        return this;
    }

    Overload with(Stability other) {
        stability = other;
        return this;
    }

    public boolean takes(int arguments) {
        return arguments >= fewest && arguments <= most;
    }

    public Type parameter(int position) {
        return parameters[Math.min(position, parameters.length - 1)];
    }

    public Type result() {
        return result;
    }

    /** The parameters, for a hint. */
    public String signature() {
        StringJoiner text = new StringJoiner(", ", "(", most > parameters.length ? " ...)" : ")");
        for (int i = 0; i < parameters.length; i++) {
            Type type = parameters[i];
            String shown = type.equals(ANY) || type.equals(PRINTED) ? "any" : type.toString();
            shown = type.family() == Family.INTEGER ? "integer" : shown;
            text.add(i < fewest ? shown : "[" + shown + "]");
        }
        return text.toString();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Stability stability() {
        return stability;
    }

    @Override
    public boolean isStrict() {
        return strict;
    }

    @Override
    public Evaluator compile(Expr.Call call, Evaluator[] operands, ExprCompiler.Inputs inputs) {
        return new Invocation(call, operands, maker.make(call, inputs));
    }

    static RowanException invalid(String message) {
        return new RowanException(SqlState.INVALID_ARGUMENT, message);
    }

    private final class Invocation extends Evaluator {
        private final Expr.Call call;
        private final Evaluator[] operands;
        private final Body body;
        private final Cell[] arguments;

        Invocation(Expr.Call call, Evaluator[] operands, Body body) {
            this.call = call;
            this.operands = operands;
            this.body = body;
            arguments = new Cell[operands.length];
        }

        @Override
        protected Cell compute() {
            for (int i = 0; i < operands.length; i++) {
                Cell value = operands[i].eval();
                if (value.isNull() && strict) {
                    return value;
                }
                // The cell is nearly always the same one, and the collector charges for each store of a reference.
                if (arguments[i] != value) {
                    arguments[i] = value;
                }
            }
            try {
                return body.apply(arguments, out);
            } catch (RowanException e) {
                throw (e.state() == SqlState.DATETIME_OUT_OF_RANGE ? outOfRange(e) : e)
                        .at(call.origin().token());
            } catch (ArithmeticException | DateTimeException e) {
                throw outOfRange(e).at(call.origin().token());
            }
        }

        private RowanException outOfRange(RuntimeException cause) {
            boolean ofNumber =
                    cause instanceof ArithmeticException && result.family().isNumber();
            SqlState state = ofNumber ? SqlState.NUMBER_OUT_OF_RANGE : SqlState.DATETIME_OUT_OF_RANGE;
            return new RowanException(state, shown() + " is out of range", cause);
        }

        private String shown() {
            boolean infix = !Character.isLetter(name.charAt(0)) && arguments.length == 2;
            StringJoiner text = infix ? new StringJoiner(" " + name + " ") : new StringJoiner(", ", name + "(", ")");
            for (int i = 0; i < arguments.length; i++) {
                text.add(ValueText.brief(call.operands().get(i).type().family(), arguments[i]));
            }
            return text.toString();
        }
    }
}
