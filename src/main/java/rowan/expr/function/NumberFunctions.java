package rowan.expr.function;

import static rowan.value.Type.BIGINT;
import static rowan.value.Type.DECIMAL;
import static rowan.value.Type.DOUBLE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import rowan.expr.ScalarFunction.Stability;
import rowan.value.Cell;
import rowan.value.Doubles;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.Type;
import rowan.value.ValueText;

/** The mathematical functions. Those that cannot be exact work in doubles, and alike on every machine. */
final class NumberFunctions {
    static final FunctionTable TABLE = new FunctionTable();

    static {
        for (Type type : List.of(BIGINT, DECIMAL, DOUBLE)) {
            Family family = type.family();
            TABLE.add("abs", type, (a, out) -> abs(family, a[0], out), type);
            TABLE.add("sign", BIGINT, (a, out) -> out.setLong(sign(family, a[0])), type);
            TABLE.add("mod", type, (a, out) -> Arithmetic.apply('%', family, a[0], a[1], out), type, type);
            TABLE.add("round", type, rounding(family, RoundingMode.HALF_UP), type, BIGINT)
                    .optional(1);
            TABLE.add("trunc", type, rounding(family, RoundingMode.DOWN), type, BIGINT)
                    .optional(1);
            TABLE.add("floor", type, rounding(family, RoundingMode.FLOOR), type);
            TABLE.add("ceil ceiling", type, rounding(family, RoundingMode.CEILING), type);
        }
        TABLE.add("div", DECIMAL, NumberFunctions::wholeQuotient, DECIMAL, DECIMAL);
        TABLE.add("gcd", BIGINT, (a, out) -> out.setLong(gcd(a[0].getLong(), a[1].getLong())), BIGINT, BIGINT);
        TABLE.add("lcm", BIGINT, (a, out) -> out.setLong(lcm(a[0].getLong(), a[1].getLong())), BIGINT, BIGINT);
        TABLE.add("factorial", DECIMAL, NumberFunctions::factorial, BIGINT);

        TABLE.add("&", BIGINT, (a, out) -> out.setLong(a[0].getLong() & a[1].getLong()), BIGINT, BIGINT);
        TABLE.add("|", BIGINT, (a, out) -> out.setLong(a[0].getLong() | a[1].getLong()), BIGINT, BIGINT);
        TABLE.add("~", BIGINT, (a, out) -> out.setLong(~a[0].getLong()), BIGINT);
        TABLE.add("<<", BIGINT, (a, out) -> out.setLong(a[0].getLong() << distance(a[1])), BIGINT, BIGINT);
        TABLE.add(">>", BIGINT, (a, out) -> out.setLong(a[0].getLong() >> distance(a[1])), BIGINT, BIGINT);

        TABLE.add("power pow ^", DOUBLE, NumberFunctions::power, DOUBLE, DOUBLE);
        real("sqrt", Math::sqrt);
        real("cbrt", StrictMath::cbrt);
        real("exp", StrictMath::exp);
        real("ln", x -> StrictMath.log(positive(x)));
        real("log log10", x -> StrictMath.log10(positive(x)));
        real("log2", x -> logarithm(2, x));
        TABLE.add(
                "log",
                DOUBLE,
                (a, out) -> out.setDouble(logarithm(a[0].getDouble(), a[1].getDouble())),
                DOUBLE,
                DOUBLE);
        real("sin", StrictMath::sin);
        real("cos", StrictMath::cos);
        real("tan", StrictMath::tan);
        real("cot", x -> 1 / StrictMath.tan(x));
        real("asin", StrictMath::asin);
        real("acos", StrictMath::acos);
        real("atan", StrictMath::atan);
        real("sinh", StrictMath::sinh);
        real("cosh", StrictMath::cosh);
        real("tanh", StrictMath::tanh);
        real("degrees", Math::toDegrees);
        real("radians", Math::toRadians);
        TABLE.add(
                "atan2",
                DOUBLE,
                (a, out) -> out.setDouble(StrictMath.atan2(a[0].getDouble(), a[1].getDouble())),
                DOUBLE,
                DOUBLE);
        TABLE.add("pi", DOUBLE, (a, out) -> out.setDouble(Math.PI));
        TABLE.add(
                        "random",
                        DOUBLE,
                        (a, out) -> out.setDouble(ThreadLocalRandom.current().nextDouble()))
                .with(Stability.VOLATILE);
    }

    private NumberFunctions() {}

    /** Adds a function of one double, which is refused where it has no finite value. */
    private static void real(String names, DoubleUnaryOperator function) {
        TABLE.add(
                names,
                DOUBLE,
                (a, out) -> {
                    double x = a[0].getDouble();
                    double y = function.applyAsDouble(x);
                    if (Double.isNaN(y) && !Double.isNaN(x)) {
                        throw Overload.invalid(names + " is not defined for " + ValueText.ofDouble(x));
                    }
                    return out.setDouble(Double.isFinite(x) ? finite(y) : y);
                },
                DOUBLE);
    }

    private static int distance(Cell bits) {
        if (bits.getLong() < 0 || bits.getLong() >= Long.SIZE) {
            throw Overload.invalid("a shift is by 0 to 63 bits, not " + bits.getLong());
        }
        return (int) bits.getLong();
    }

    private static double finite(double result) {
        if (Double.isInfinite(result)) {
            throw new ArithmeticException();
        }
        return result;
    }

    private static double positive(double x) {
        if (x <= 0) {
            throw Overload.invalid("a logarithm is not defined for " + ValueText.ofDouble(x));
        }
        return x;
    }

    private static double logarithm(double base, double x) {
        if (base == 1) {
            throw Overload.invalid("a logarithm is not defined to base 1");
        }
        double result = StrictMath.log(positive(x)) / StrictMath.log(positive(base));
        // The quotient can miss a whole answer by a bit, as for 1000 to base 10.
        return StrictMath.pow(base, Math.rint(result)) == x ? Math.rint(result) : result;
    }

    private static Cell power(Cell[] a, Cell out) {
        double base = a[0].getDouble();
        double exponent = a[1].getDouble();
        double result = StrictMath.pow(base, exponent);
        if (!Double.isFinite(base) || !Double.isFinite(exponent)) {
            return out.setDouble(result);
        } else if (Double.isNaN(result) || (base == 0 && exponent < 0)) {
            throw Overload.invalid(
                    ValueText.ofDouble(base) + " to the power " + ValueText.ofDouble(exponent) + " is not defined");
        }
        return out.setDouble(finite(result));
    }

    private static int sign(Family family, Cell value) {
        return switch (family) {
            case DOUBLE -> (int) Math.signum(value.getDouble());
            case DECIMAL -> Decimals.signum(value);
            default -> Long.signum(value.getLong());
        };
    }

    private static Cell abs(Family family, Cell value, Cell out) {
        if (family == Family.DOUBLE) {
            return out.setDouble(Math.abs(value.getDouble()));
        }
        return sign(family, value) < 0 ? Arithmetic.negate(family, value, out) : value;
    }

    private static Overload.Body rounding(Family family, RoundingMode mode) {
        return (a, out) -> {
            long wanted = a.length > 1 ? a[1].getLong() : 0;
            // Any number of places past the limit has the same effect, and 10 to that power is never made.
            int places = (int) Math.max(-Limits.DECIMAL_DIGITS - 1, Math.min(wanted, Limits.DECIMAL_DIGITS + 1));
            if (family == Family.DECIMAL) {
                return Decimals.round(a[0], places, mode, out);
            } else if (family == Family.DOUBLE) {
                double x = a[0].getDouble();
                return out.setDouble(a.length > 1 ? roundDigits(x, places, mode) : roundWhole(x, mode));
            }
            return places >= 0
                    ? a[0]
                    : out.setLong(BigDecimal.valueOf(a[0].getLong())
                            .setScale(places, mode)
                            .longValueExact());
        };
    }

    /** A half goes away from zero, so an average of integers rounds as it does where it is a decimal. */
    private static double roundWhole(double x, RoundingMode mode) {
        return switch (mode) {
            case FLOOR -> Math.floor(x);
            case CEILING -> Math.ceil(x);
            case DOWN -> x < 0 ? Math.ceil(x) : Math.floor(x);
            default -> Math.abs(x % 1) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x);
        };
    }

    /** Rounds the digits that the double prints as, which is what a reader expects of 2.675. */
    private static double roundDigits(double x, int places, RoundingMode mode) {
        return Double.isFinite(x)
                ? finite(Doubles.shortest(x).setScale(places, mode).doubleValue())
                : x;
    }

    private static Cell wholeQuotient(Cell[] a, Cell out) {
        return Decimals.set(
                out, a[0].getDecimal().divide(Arithmetic.divisor(a[1]).getDecimal(), 0, RoundingMode.DOWN));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.absExact(a) : gcd(b, a % b);
    }

    private static long lcm(long a, long b) {
        return a == 0 || b == 0 ? 0 : Math.absExact(Math.multiplyExact(a / gcd(a, b), b));
    }

    private static Cell factorial(Cell[] a, Cell out) {
        long last = a[0].getLong();
        if (last < 0) {
            throw Overload.invalid("factorial is not defined for " + last);
        }
        // From 25 on, the factorial of n has more than n digits.
        BigInteger product = BigInteger.ONE;
        for (int i = 2; i <= Math.min(last, Limits.DECIMAL_DIGITS); i++) {
            product = product.multiply(BigInteger.valueOf(i));
        }
        return Decimals.set(out, new BigDecimal(product));
    }
}
