package rowan.expr.function;

import org.jspecify.annotations.Nullable;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.ExprCompiler;
import rowan.expr.ScalarFunction;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** The operators {@code + - * / %} on numbers of one family. Overflow and division by zero are errors. */
public final class Arithmetic implements ScalarFunction {
    private static final Arithmetic[] INFIX = {
        new Arithmetic("+"), new Arithmetic("-"), new Arithmetic("*"), new Arithmetic("/"), new Arithmetic("%")
    };
    private static final Arithmetic NEGATION = new Arithmetic("-");

    private final String symbol;

    private Arithmetic(String symbol) {
        this.symbol = symbol;
    }

    public static @Nullable Arithmetic of(String symbol, int operands) {
        if (operands == 1) {
            return symbol.equals("-") ? NEGATION : null;
        }
        for (Arithmetic operator : INFIX) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        return null;
    }

    @Override
    public String name() {
        return symbol;
    }

    @Override
    public Stability stability() {
        return Stability.CONSTANT;
    }

    @Override
    public boolean isStrict() {
        return true;
    }

    @Override
    public Evaluator compile(Expr.Call call, Evaluator[] operands, ExprCompiler.Inputs inputs) {
        return this == NEGATION ? new Negation(call, operands[0]) : new Infix(call, operands[0], operands[1]);
    }

    static RowanException divisionByZero() {
        return new RowanException(SqlState.DIVISION_BY_ZERO, "division by zero");
    }

    /** The refusal of a result, such as that of "2 * 3", that its type does not hold. */
    public static RowanException overflow(String what, String type) {
        return new RowanException(SqlState.NUMBER_OUT_OF_RANGE, what + " is out of range for " + type);
    }

    static Cell negate(Family family, Cell value, Cell out) {
        if (family == Family.DECIMAL) {
            return Decimals.negate(value, out);
        } else if (family == Family.DOUBLE) {
            return out.setDouble(-value.getDouble());
        } else if (value.getLong() == Long.MIN_VALUE) {
            throw overflow("-(" + Long.MIN_VALUE + ")", "bigint");
        }
        return out.setLong(-value.getLong());
    }

    static Cell apply(char operator, Family family, Cell a, Cell b, Cell out) {
        if (family == Family.INTEGER) {
            return out.setLong(onIntegers(operator, a.getLong(), b.getLong()));
        }
        return family == Family.DOUBLE
                ? out.setDouble(onDoubles(operator, a.getDouble(), b.getDouble()))
                : onDecimals(operator, a, b, out);
    }

    private static long onIntegers(char operator, long a, long b) {
        try {
            return switch (operator) {
                case '+' -> Math.addExact(a, b);
                case '-' -> Math.subtractExact(a, b);
                case '*' -> Math.multiplyExact(a, b);
                case '/' -> b == -1 ? Math.negateExact(a) : a / b;
                default -> a % b;
            };
        } catch (ArithmeticException e) {
            throw b == 0 ? divisionByZero() : overflow(a + " " + operator + " " + b, "bigint");
        }
    }

    private static double onDoubles(char operator, double a, double b) {
        double result = switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            case '/' -> a / b;
            default -> a % b;
        };
        if (!Double.isFinite(result)) {
            if (b == 0 && (operator == '/' || operator == '%')) {
                throw divisionByZero();
            } else if (Double.isFinite(a) && Double.isFinite(b)) {
                throw overflow(ValueText.ofDouble(a) + " " + operator + " " + ValueText.ofDouble(b), "double");
            }
        }
        return result;
    }

    private static Cell onDecimals(char operator, Cell a, Cell b, Cell out) {
        return switch (operator) {
            case '+' -> Decimals.add(a, b, out);
            case '-' -> Decimals.subtract(a, b, out);
            case '*' -> Decimals.multiply(a, b, out);
            case '/' -> Decimals.divide(a.getDecimal(), divisor(b).getDecimal(), out);
            default -> Decimals.remainder(a, divisor(b), out);
        };
    }

    static Cell divisor(Cell decimal) {
        if (Decimals.signum(decimal) == 0) {
            throw divisionByZero();
        }
        return decimal;
    }

    private static final class Infix extends Evaluator {
        private final char operator;
        private final Family family;
        private final int token;
        private final Evaluator left;
        private final Evaluator right;

        Infix(Expr.Call call, Evaluator left, Evaluator right) {
            operator = call.function().name().charAt(0);
            family = call.type().family();
            token = call.origin().token();
            this.left = left;
            this.right = right;
        }

        @Override
        protected Cell compute() {
            Cell a = left.eval();
            if (a.isNull()) {
                return a;
            }
            Cell b = right.eval();
            try {
                return b.isNull() ? b : apply(operator, family, a, b, out);
            } catch (RowanException e) {
                throw e.at(token);
            }
        }
    }

    private static final class Negation extends Evaluator {
        private final Family family;
        private final int token;
        private final Evaluator operand;

        Negation(Expr.Call call, Evaluator operand) {
            family = call.type().family();
            token = call.origin().token();
            this.operand = operand;
        }

        @Override
        protected Cell compute() {
            Cell value = operand.eval();
            try {
                return value.isNull() ? value : negate(family, value, out);
            } catch (RowanException e) {
                throw e.at(token);
            }
        }
    }
}
