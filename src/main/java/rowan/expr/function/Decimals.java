package rowan.expr.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import rowan.value.Cell;
import rowan.value.Doubles;
import rowan.value.Limits;
import rowan.value.Ordering;
import rowan.value.ValueText;

/**
 * Exact arithmetic on decimal cells: in longs up to 18 digits, and in {@code BigDecimal} beyond. The result's cell may
 * be an operand's.
 */
public final class Decimals {
    private static final int LONG_DIGITS = 18;
    private static final int QUOTIENT_DIGITS = 16;
    private static final long EXACT_DOUBLES = 1L << 53;
    private static final long TOO_LONG = Long.MIN_VALUE;
    private static final long[] POWERS = new long[LONG_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Decimals() {}

    public static Cell set(Cell out, long unscaled, int scale) {
        return fitsLong(unscaled) ? out.setDecimal(unscaled, scale) : set(out, BigDecimal.valueOf(unscaled, scale));
    }

    public static Cell set(Cell out, BigDecimal value) {
        int digits = value.signum() == 0 ? 1 : value.precision() - Math.min(0, value.scale());
        if (Math.max(digits, value.scale()) > Limits.DECIMAL_DIGITS) {
            throw Limits.exceeded("the number of digits in a decimal", Limits.DECIMAL_DIGITS);
        }
        return out.setDecimal(value);
    }

    /** Whether the digits are few enough that adding two such numbers cannot overflow. */
    public static boolean fitsLong(long unscaled) {
        return hasAtMost(unscaled, LONG_DIGITS);
    }

    private static boolean hasAtMost(long unscaled, int digits) {
        return digits > LONG_DIGITS || (unscaled < POWERS[digits] && unscaled > -POWERS[digits]);
    }

    /** Whether the value has at most so many digits, counting those after the point. */
    public static boolean hasAtMost(Cell value, int digits) {
        return value.isSmallDecimal()
                ? hasAtMost(value.getLong(), digits)
                : value.getDecimal().precision() <= digits;
    }

    /** The value's digits at a scale no smaller than its own, or {@link #TOO_LONG}. */
    private static long atScale(Cell value, int scale) {
        int zeros = scale - value.scale();
        return value.isSmallDecimal() && zeros <= LONG_DIGITS && hasAtMost(value.getLong(), LONG_DIGITS - zeros)
                ? value.getLong() * POWERS[zeros]
                : TOO_LONG;
    }

    public static int compare(Cell a, Cell b) {
        int scale = Math.max(a.scale(), b.scale());
        long x = atScale(a, scale);
        long y = atScale(b, scale);
        return x != TOO_LONG && y != TOO_LONG ? Long.compare(x, y) : Ordering.compareDecimals(a, b);
    }

    /** The low bits of the digits without trailing zeros, so that equal values hash alike. */
    public static long hash(Cell value) {
        if (!value.isSmallDecimal()) {
            return value.getDecimal().stripTrailingZeros().unscaledValue().longValue();
        }
        long digits = value.getLong();
        while (digits != 0 && digits % 10 == 0) {
            digits /= 10;
        }
        return digits;
    }

    static int signum(Cell value) {
        return value.isSmallDecimal()
                ? Long.signum(value.getLong())
                : value.getDecimal().signum();
    }

    /** The nearest double. */
    public static double toDouble(Cell value) {
        long digits = value.getLong();
        if (value.isSmallDecimal()
                && digits < EXACT_DOUBLES
                && digits > -EXACT_DOUBLES
                && value.scale() <= LONG_DIGITS) {
            // Both are exact as doubles, so the one division is the only rounding.
            return (double) digits / POWERS[value.scale()];
        }
        return value.getDecimal().doubleValue();
    }

    /** The digits that a double prints as. */
    static BigDecimal ofDouble(Cell number) {
        if (!Double.isFinite(number.getDouble())) {
            throw Overload.invalid("a finite number is needed, not " + ValueText.ofDouble(number.getDouble()));
        }
        return Doubles.shortest(number.getDouble());
    }

    static Cell negate(Cell value, Cell out) {
        long digits = atScale(value, value.scale());
        return digits != TOO_LONG
                ? out.setDecimal(-digits, value.scale())
                : out.setDecimal(value.getDecimal().negate());
    }

    public static Cell add(Cell a, Cell b, Cell out) {
        int scale = Math.max(a.scale(), b.scale());
        long x = atScale(a, scale);
        long y = atScale(b, scale);
        return x != TOO_LONG && y != TOO_LONG
                ? set(out, x + y, scale)
                : set(out, a.getDecimal().add(b.getDecimal()));
    }

    static Cell subtract(Cell a, Cell b, Cell out) {
        int scale = Math.max(a.scale(), b.scale());
        long x = atScale(a, scale);
        long y = atScale(b, scale);
        return x != TOO_LONG && y != TOO_LONG
                ? set(out, x - y, scale)
                : set(out, a.getDecimal().subtract(b.getDecimal()));
    }

    static Cell multiply(Cell a, Cell b, Cell out) {
        int scale = a.scale() + b.scale();
        if (a.isSmallDecimal() && b.isSmallDecimal() && scale <= Limits.DECIMAL_DIGITS) {
            long low = a.getLong() * b.getLong();
            if (Math.multiplyHigh(a.getLong(), b.getLong()) == low >> (Long.SIZE - 1)) {
                return set(out, low, scale);
            }
        }
        return set(out, a.getDecimal().multiply(b.getDecimal()));
    }

    /**
     * The quotient, by a divisor that is not zero, to at least 16 significant digits. The scale is the one that
     * PostgreSQL chooses, which counts digits in groups of four.
     */
    public static Cell divide(BigDecimal a, BigDecimal b, Cell out) {
        int groups = leadingGroup(a) - leadingGroup(b) - (leadingDigits(a) <= leadingDigits(b) ? 1 : 0);
        int scale = Math.max(QUOTIENT_DIGITS - 4 * groups, Math.max(a.scale(), b.scale()));
        return set(out, a.divide(b, scale, RoundingMode.HALF_UP));
    }

    private static int leadingGroup(BigDecimal value) {
        return value.signum() == 0 ? 0 : Math.floorDiv(value.precision() - value.scale() - 1, 4);
    }

    private static int leadingDigits(BigDecimal value) {
        return Math.abs(value.scaleByPowerOfTen(-4 * leadingGroup(value)).intValue());
    }

    /** What is left after dividing by a divisor that is not zero. It has the sign of the dividend. */
    static Cell remainder(Cell a, Cell b, Cell out) {
        int scale = Math.max(a.scale(), b.scale());
        long x = atScale(a, scale);
        long y = atScale(b, scale);
        return x != TOO_LONG && y != TOO_LONG
                ? out.setDecimal(x % y, scale)
                : set(out, a.getDecimal().remainder(b.getDecimal()).setScale(scale, RoundingMode.UNNECESSARY));
    }

    /** The value with so many digits after the point. The mode is half up, down, floor or ceiling. */
    public static Cell round(Cell value, int scale, RoundingMode mode, Cell out) {
        int dropped = value.scale() - scale;
        long digits = atScale(value, Math.max(scale, value.scale()));
        if (digits == TOO_LONG || scale < 0 || dropped > LONG_DIGITS || scale > Limits.DECIMAL_DIGITS) {
            return set(out, value.getDecimal().setScale(scale, mode));
        } else if (dropped <= 0) {
            return out.setDecimal(digits, scale);
        }
        long unit = POWERS[dropped];
        long rest = digits % unit;
        boolean outwards = switch (mode) {
            case HALF_UP -> 2 * Math.abs(rest) >= unit;
            case CEILING -> rest > 0;
            case FLOOR -> rest < 0;
            default -> false;
        };
        return out.setDecimal(digits / unit + (outwards ? Long.signum(rest) : 0), scale);
    }
}
