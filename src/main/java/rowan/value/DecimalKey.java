package rowan.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The key of a decimal, which is the same at any scale. The number is taken as 0.DIGITS × 10^exponent, where the digits
 * neither start nor end with zero.
 *
 * <pre>
 * zero      80
 * positive  81, the exponent as an IntegerKey, then a byte for each two digits: twice their value, plus 1 if more follow
 * negative  7F, then the same as for its magnitude with every bit flipped
 * </pre>
 */
final class DecimalKey {
    private static final int NEGATIVE = 0x7F;
    private static final int ZERO = 0x80;
    private static final int POSITIVE = 0x81;
    private static final int LONG_DIGITS = 18;
    /** Far beyond any real exponent; it keeps a damaged key from asking for a vast number. */
    private static final int LARGEST_EXPONENT = 100 * Limits.DECIMAL_DIGITS;

    private DecimalKey() {}

    static void write(ByteSink out, Cell cell) {
        boolean small = cell.isSmallDecimal() && cell.getLong() != Long.MIN_VALUE;
        int sign = small ? Long.signum(cell.getLong()) : cell.getDecimal().signum();
        out.put(ZERO + sign);
        if (sign == 0) {
            return;
        }
        int start = out.length();
        if (small) {
            writeMagnitude(out, Math.abs(cell.getLong()), cell.scale());
        } else {
            writeMagnitude(out, cell.getDecimal().unscaledValue().abs().toString(), cell.scale());
        }
        // Every pair is written as if more followed.
        out.array()[out.length() - 1]--;
        if (sign < 0) {
            KeyEncoding.flipFrom(out, start);
        }
    }

    private static void writeMagnitude(ByteSink out, long unscaled, int scale) {
        long rest = unscaled;
        int zeros = 0;
        while (rest % 10 == 0) {
            rest /= 10;
            zeros++;
        }
        int digits = 0;
        for (long left = rest; left > 0; left /= 10) {
            digits++;
        }
        IntegerKey.write(out, (long) digits + zeros - scale);
        int first = out.grow((digits + 1) / 2);
        int at = out.length();
        if (digits % 2 == 1) {
            out.array()[--at] = (byte) (rest % 10 * 10 * 2 + 1);
            rest /= 10;
        }
        while (at > first) {
            out.array()[--at] = (byte) (rest % 100 * 2 + 1);
            rest /= 100;
        }
    }

    private static void writeMagnitude(ByteSink out, String digits, int scale) {
        IntegerKey.write(out, (long) digits.length() - scale);
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        for (int i = 0; i < end; i += 2) {
            int pair = 10 * (digits.charAt(i) - '0') + (i + 1 < end ? digits.charAt(i + 1) - '0' : 0);
            out.put(pair * 2 + 1);
        }
    }

    /** Reads the number at the least scale that holds it, and returns where its bytes end. */
    static int read(byte[] key, int at, int columnFlip, Cell into) {
        int sign = (key[at] ^ columnFlip) & 0xFF;
        if (sign == ZERO) {
            into.setDecimal(0, 0);
            return at + 1;
        }
        int flip = sign == NEGATIVE ? ~columnFlip : columnFlip;
        int first = IntegerKey.read(key, at + 1, flip, into);
        long exponent = into.getLong();
        if ((sign != NEGATIVE && sign != POSITIVE) || exponent < -LARGEST_EXPONENT || exponent > LARGEST_EXPONENT) {
            throw KeyEncoding.damaged();
        }
        int end = first + 1;
        while (((key[end - 1] ^ flip) & 1) == 1) {
            end++;
        }
        BigDecimal magnitude = readDigits(key, first, end, flip, 2 * (end - first) - (int) exponent);
        into.setDecimal((sign == NEGATIVE ? magnitude.negate() : magnitude).stripTrailingZeros());
        return end;
    }

    private static BigDecimal readDigits(byte[] key, int first, int end, int flip, int scale) {
        int at = first;
        long leading = 0;
        while (at < end && at < first + LONG_DIGITS / 2) {
            leading = leading * 100 + ((key[at++] ^ flip) & 0xFF) / 2;
        }
        if (at == end) {
            return BigDecimal.valueOf(leading, scale);
        }
        BigInteger all = BigInteger.valueOf(leading);
        while (at < end) {
            all = all.multiply(BigInteger.valueOf(100)).add(BigInteger.valueOf(((key[at++] ^ flip) & 0xFF) / 2));
        }
        return new BigDecimal(all, scale);
    }
}
