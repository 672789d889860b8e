package rowan.transfer.csv;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.Type;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/** What the values of one column have in common: a type that holds them all, and the conventions that they show. */
final class ColumnProfile {
    private static final Pattern CLOCK = Pattern.compile("\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,6})?)?");
    private static final int DOUBLE_DIGITS = 17;
    private static final int LONG_DIGITS = 18;
    /** After this many values with no type among them, the rest need no look. */
    private static final int PLAINLY_TEXT = 1000;

    private enum Shape {
        NUMBER("numbers"),
        DATE("dates"),
        TIME("times"),
        BOOLEAN("booleans"),
        /** Digits that a number would not give back as they were typed, such as 007. */
        CODE("codes"),
        TEXT("text");

        final String plural;

        Shape(String plural) {
            this.plural = plural;
        }
    }

    private record Example(long line, String text) {}

    /** What the first value that can be read in only one way shows. */
    @Nullable
    Boolean decimalComma;

    @Nullable
    Boolean dayFirst;

    boolean hasComma;

    private final Map<Shape, Long> counts = new EnumMap<>(Shape.class);
    private final Cell scratch = new Cell();
    private long total;
    private @Nullable Example firstText;
    private @Nullable Example emptyString;
    private boolean hasUnquoted;

    private boolean hasFraction;
    private boolean needsDouble;
    private boolean needsLong;
    private boolean hasFiniteNumber;
    private boolean exceedsDouble;
    private boolean hasTime;

    void add(String value, boolean quoted, long line) {
        String text = value.strip();
        if (text.isEmpty()) {
            emptyString = emptyString == null && quoted ? new Example(line, value) : emptyString;
            return;
        }
        hasUnquoted |= !quoted;
        boolean isSettled = total > PLAINLY_TEXT && count(Shape.TEXT) == total;
        Shape shape = isSettled ? Shape.TEXT : shapeOf(text);
        total++;
        counts.put(shape, count(shape) + 1);
        if (shape == Shape.TEXT && firstText == null) {
            firstText = new Example(line, text);
        }
    }

    private Shape shapeOf(String text) {
        NumberSpelling number = NumberSpelling.of(text);
        if (number != null) {
            return shapeOf(number, text);
        } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Shape.BOOLEAN;
        } else if (CLOCK.matcher(text).matches()) {
            return parses(Family.TIME, text) ? Shape.TIME : Shape.TEXT;
        }
        DateSpelling date = DateSpelling.of(text);
        return date == null ? Shape.TEXT : shapeOf(date);
    }

    private Shape shapeOf(NumberSpelling number, String text) {
        hasComma |= text.indexOf(',') >= 0;
        if (decimalComma == null && (number.withPoint() == null || number.withComma() == null)) {
            decimalComma = number.withPoint() == null;
        }
        String plain = number.reading(Boolean.TRUE.equals(decimalComma));
        if (plain == null) {
            return Shape.TEXT;
        } else if (NumberSpelling.isSpecial(plain)) {
            needsDouble = true;
            return Shape.NUMBER;
        }
        hasFiniteNumber = true;
        // Until the convention is known, such a value may be either.
        hasFraction |= number.isAmbiguous() && decimalComma == null;
        return shapeOfDigits(plain);
    }

    private Shape shapeOfDigits(String plain) {
        int start = NumberSpelling.afterSign(plain, 0);
        int wholeEnd = NumberSpelling.afterDigits(plain, start);
        if (wholeEnd - start > 1 && plain.charAt(start) == '0') {
            return Shape.CODE;
        }
        if (wholeEnd == plain.length()) {
            if (plain.charAt(0) == '+' || (wholeEnd - start > LONG_DIGITS && !parses(Family.INTEGER, plain))) {
                return Shape.CODE;
            }
            long value = Long.parseLong(plain);
            needsLong |= value != (int) value;
            exceedsDouble |= value != (long) (double) value;
            return Shape.NUMBER;
        }
        int end = plain.charAt(wholeEnd) == '.' ? NumberSpelling.afterDigits(plain, wholeEnd + 1) : wholeEnd;
        hasFraction = true;
        needsDouble |= end < plain.length();
        exceedsDouble |= end - start > DOUBLE_DIGITS && significantDigits(plain.substring(start, end)) > DOUBLE_DIGITS;
        boolean fits = end < plain.length() ? parses(Family.DOUBLE, plain) : end <= Limits.DECIMAL_DIGITS;
        return fits ? Shape.NUMBER : Shape.CODE;
    }

    private static long significantDigits(String digits) {
        return digits.chars().filter(c -> c != '.').dropWhile(c -> c == '0').count();
    }

    private Shape shapeOf(DateSpelling date) {
        if (dayFirst == null && (date.dayFirst() == null || date.monthFirst() == null)) {
            dayFirst = date.monthFirst() == null;
        }
        String plain = date.reading(Boolean.TRUE.equals(dayFirst));
        hasTime |= date.hasTime();
        return plain != null && (!date.hasTime() || parses(Family.TIMESTAMP, plain)) ? Shape.DATE : Shape.TEXT;
    }

    private boolean parses(Family family, String text) {
        try {
            ValueParser.parse(family, text, scratch);
            return true;
        } catch (RowanException e) {
            return false;
        }
    }

    boolean isEmpty() {
        return total == 0;
    }

    private long count(Shape shape) {
        return counts.getOrDefault(shape, 0L);
    }

    private Shape commonest() {
        Shape best = Shape.NUMBER;
        for (Shape shape : Shape.values()) {
            best = count(shape) > count(best) ? shape : best;
        }
        return best;
    }

    /** The narrowest type that loses nothing of any value. */
    Type type() {
        Shape shape = commonest();
        if (total == 0 || count(shape) < total || meantEmptyString() != null) {
            return Type.TEXT;
        }
        return switch (shape) {
            case NUMBER -> numberType();
            case DATE -> hasTime ? Type.TIMESTAMP : Type.DATE;
            case TIME -> Type.TIME;
            case BOOLEAN -> Type.BOOLEAN;
            case CODE, TEXT -> Type.TEXT;
        };
    }

    /** Only where every value is quoted may a pair of quotes stand for a missing one. */
    private @Nullable Example meantEmptyString() {
        return hasUnquoted ? emptyString : null;
    }

    private Type numberType() {
        if (needsDouble) {
            return hasFiniteNumber && !exceedsDouble ? Type.DOUBLE : Type.TEXT;
        } else if (hasFraction) {
            return Type.DECIMAL;
        }
        return needsLong ? Type.BIGINT : Type.INTEGER;
    }

    /** Why a column in which most values have a type is text all the same, or null if it is not such a column. */
    @Nullable
    String spoiler() {
        Shape shape = commonest();
        Example odd = firstText != null ? firstText : meantEmptyString();
        if (odd == null || shape == Shape.TEXT || shape == Shape.CODE || count(Shape.CODE) > 0) {
            return null;
        }
        return "line " + odd.line() + " has " + ValueText.brief(odd.text()) + " among " + shape.plural
                + (firstText == null
                        ? ""
                        : "; if it stands for a missing value, use --null " + ValueText.brief(odd.text()));
    }
}
