package rowan.transfer.csv;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/**
 * A number as people write it. Each reading is in SQL's spelling, and is null if the text cannot be read in that way.
 *
 * @param withPoint the reading in which a point starts the fraction, as in 1,234.5
 * @param withComma the reading in which a comma does, as in 1.234,5
 */
record NumberSpelling(@Nullable String withPoint, @Nullable String withComma) {
    private static final Set<String> SPECIAL =
            Set.of("nan", "inf", "+inf", "-inf", "infinity", "+infinity", "-infinity");
    /** Besides the point or comma: spaces of three widths, and the Swiss apostrophe in two shapes. */
    private static final String GROUP_MARKS = " \u00a0\u202f'\u2019";

    private static final char MINUS_SIGN = '\u2212';
    private static final int GROUP = 3;

    /** Null if the text is no number. */
    static @Nullable NumberSpelling of(String text) {
        if (isSpecial(text)) {
            return new NumberSpelling(text, text);
        }
        String signed = text.replace(MINUS_SIGN, '-');
        String withPoint = read(signed, '.', ',');
        String withComma = read(signed, ',', '.');
        return withPoint == null && withComma == null ? null : new NumberSpelling(withPoint, withComma);
    }

    /** Whether it is one of the values that only a double has. */
    static boolean isSpecial(String text) {
        return !text.isEmpty()
                && Character.isLetter(text.charAt(text.length() - 1))
                && SPECIAL.contains(Names.fold(text));
    }

    boolean isAmbiguous() {
        return withPoint != null && withComma != null && !withPoint.equals(withComma);
    }

    @Nullable
    String reading(boolean decimalComma) {
        return decimalComma ? withComma : withPoint;
    }

    private static @Nullable String read(String text, char decimalMark, char groupMark) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int wholeEnd = afterGroups(text, start, at, groupMark);
        boolean hasFraction = wholeEnd < text.length() && text.charAt(wholeEnd) == decimalMark;
        int end = hasFraction ? afterDigits(text, wholeEnd + 1) : wholeEnd;
        if (end == (hasFraction ? wholeEnd + 1 : start) || afterExponent(text, end) < text.length()) {
            return null;
        }
        if (wholeEnd == at) {
            return text.replace(decimalMark, '.');
        }
        String mark = text.substring(at, at + 1);
        // Telephone numbers and codes are grouped by plain spaces too.
        boolean mayBeCode = mark.equals(" ") && !hasFraction;
        return mayBeCode || end < text.length() ? null : text.replace(mark, "").replace(decimalMark, '.');
    }

    /** Passes over groups of three digits, all after the same mark, that follow the first digits. */
    private static int afterGroups(String text, int start, int firstEnd, char groupMark) {
        if (firstEnd == start || firstEnd == text.length() || firstEnd - start > GROUP || text.charAt(start) == '0') {
            return firstEnd;
        }
        char mark = text.charAt(firstEnd);
        int at = firstEnd;
        while ((mark == groupMark || GROUP_MARKS.indexOf(mark) >= 0)
                && at < text.length()
                && text.charAt(at) == mark
                && afterDigits(text, at + 1) == at + 1 + GROUP) {
            at += 1 + GROUP;
        }
        return at;
    }

    private static int afterExponent(String text, int at) {
        if (at == text.length() || Character.toLowerCase(text.charAt(at)) != 'e') {
            return at;
        }
        int digits = afterSign(text, at + 1);
        int end = afterDigits(text, digits);
        return end > digits ? end : at;
    }

    static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
