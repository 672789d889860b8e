package rowan.expr.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import rowan.value.Limits;
import rowan.value.ValueText;

/**
 * Prints a number by a picture such as 'FM9,990.00'. A 9 is a digit that may be left blank, and a 0 one that may not.
 * FM drops the blanks and the needless zeros. A number too large for the picture prints as # signs.
 */
final class NumberPicture {
    private NumberPicture() {}

    static String print(BigDecimal number, String written) {
        if (written.length() > Limits.DECIMAL_DIGITS) {
            throw Limits.exceeded("the length of a number's picture", Limits.DECIMAL_DIGITS);
        }
        String picture = written.toUpperCase(Locale.ROOT).replace('G', ',').replace('D', '.');
        boolean padded = !picture.startsWith("FM");
        picture = padded ? picture : picture.substring(2);
        int point = picture.indexOf('.');
        if (point != picture.lastIndexOf('.') || picture.chars().anyMatch(Character::isLetter)) {
            throw Overload.invalid("the picture " + ValueText.brief(written) + " is not one of a number")
                    .withHint("use FM, 9, 0, commas and one point, as in 'FM9,990.00'");
        }
        String before = point < 0 ? picture : picture.substring(0, point);
        String after = point < 0 ? "" : picture.substring(point);
        int places = places(after);
        BigDecimal rounded = number.setScale(places, RoundingMode.HALF_UP);
        String digits = rounded.signum() == 0 && places > 0
                ? ""
                : rounded.unscaledValue().abs().toString();
        int missing = places(before) + places - digits.length();
        digits = missing < 0 ? "#".repeat(places(before) + places) : "0".repeat(missing) + digits;
        String sign = rounded.signum() < 0 ? "-" : padded ? " " : "";
        String fraction = fraction(after, digits.substring(places(before)), padded);
        boolean needsZero = fraction.chars().noneMatch(Character::isDigit);
        return whole(before, digits, sign, padded, needsZero) + fraction;
    }

    private static boolean isPlace(char c) {
        return c == '9' || c == '0';
    }

    private static int places(String picture) {
        return (int) picture.chars().filter(c -> isPlace((char) c)).count();
    }

    /** The sign goes just before the first digit that is shown. */
    private static String whole(String picture, String digits, String sign, boolean padded, boolean needsZero) {
        StringBuilder text = new StringBuilder();
        int last = needsZero ? places(picture) - 1 : -1;
        boolean started = false;
        int next = 0;
        for (int i = 0; i < picture.length(); i++) {
            char c = picture.charAt(i);
            if (isPlace(c) && !started && (c == '0' || digits.charAt(next) != '0' || next == last)) {
                started = true;
                text.append(sign);
            }
            char shown = isPlace(c) ? digits.charAt(next++) : c;
            if (started || !(isPlace(c) || c == ',')) {
                text.append(shown);
            } else if (padded) {
                text.append(' ');
            }
        }
        return started ? text.toString() : text + sign;
    }

    private static String fraction(String picture, String digits, boolean padded) {
        StringBuilder reversed = new StringBuilder();
        boolean needed = padded;
        int next = digits.length();
        for (int i = picture.length() - 1; i >= 0; i--) {
            char c = picture.charAt(i);
            char shown = isPlace(c) ? digits.charAt(--next) : c;
            needed |= isPlace(c) && (c == '0' || shown != '0');
            if (needed || !isPlace(c)) {
                reversed.append(shown);
            }
        }
        return reversed.reverse().toString();
    }
}
