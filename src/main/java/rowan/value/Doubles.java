package rowan.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as decimal digits. {@code Double.toString} is of no use here: its digits differ between Java versions. */
public final class Doubles {
    /** Any decimal of this many digits survives the trip to a normal double and back. */
    private static final int SAFE_DIGITS = 15;

    private static final double SAFE_LIMIT = 1e15;
    /** The largest power of ten that a double holds exactly. */
    private static final int EXACT_POWER = 22;

    private static final int LEAST_PLAIN_EXPONENT = -4;

    private Doubles() {}

    /** The decimal with the fewest digits that reads back as this finite double. */
    public static BigDecimal shortest(double value) {
        double power = 1;
        for (int scale = 0; scale <= EXACT_POWER && Math.abs(value) * power < SAFE_LIMIT; scale++) {
            double digits = Math.rint(value * power);
            if (digits / power == value) {
                return BigDecimal.valueOf((long) digits, scale);
            }
            power *= 10;
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS; ; digits++) {
            BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (nearest.doubleValue() == value) {
                return nearest.stripTrailingZeros();
            }
            // Doubles are twice as far apart above a power of two as below it, so the farther neighbour may do.
            BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
            if (above.doubleValue() == value) {
                return above.stripTrailingZeros();
            }
        }
    }

    static String text(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return Double.toString(value);
        }
        BigDecimal decimal = shortest(value);
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent < SAFE_DIGITS) {
            return (decimal.scale() > 0 ? decimal : decimal.setScale(1)).toPlainString();
        }
        StringBuilder text =
                new StringBuilder(decimal.scaleByPowerOfTen(-exponent).toPlainString());
        text.append(exponent < 0 ? "e-" : "e+");
        return TimeText.pad(text, Math.abs(exponent), 2).toString();
    }
}
