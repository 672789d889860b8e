package rowan.transfer.csv;

import org.jspecify.annotations.Nullable;
import rowan.catalog.ColumnDef;
import rowan.transfer.Timestamps;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/** Turns one field of each row into a value for its column. The survey is asked only about unusual spellings. */
final class FieldParser {
    private static final int LONG_DIGITS = 18;
    private static final int GROUP = 3;

    final int field;
    final ColumnDef column;
    /** The widest of the column's family. Whether a value fits the column itself is for the insert to say. */
    final Type type;

    private final Family family;
    private final CsvFile file;
    private final Survey survey;
    private boolean expectsPoint;
    private boolean hasNotedTime;

    FieldParser(CsvFile file, Survey survey, int field, ColumnDef column) {
        this.file = file;
        this.survey = survey;
        this.field = field;
        this.column = column;
        family = column.type().family();
        expectsPoint = !Boolean.TRUE.equals(file.options.decimalComma);
        type = switch (family) {
            case INTEGER -> Type.BIGINT;
            case DECIMAL -> Type.DECIMAL;
            case TEXT -> Type.TEXT;
            default -> column.type();
        };
    }

    void parse(@Nullable String value, Cell out) {
        if (value != null && family.isBytes()) {
            ValueParser.parse(family, value, out);
            return;
        }
        // Writers that quote every field write "" for a missing number too.
        String text = value == null ? "" : value.strip();
        if (text.isEmpty()) {
            out.setNull();
        } else if (family.isNumber()) {
            if (!parseUsualNumber(text, out)) {
                ValueParser.parse(family, plainNumber(text), out);
            }
        } else if ((family == Family.DATE || family == Family.TIMESTAMP) && !isUsualDate(text)) {
            ValueParser.parse(family, plainDate(text), out);
        } else {
            ValueParser.parse(family, text, out);
        }
        if (family == Family.TIMESTAMP && !hasNotedTime) {
            noteTime(text);
        }
    }

    private void noteTime(String text) {
        String change = Timestamps.change(text);
        if (change != null) {
            hasNotedTime = true;
            file.notices.add("column " + column.name() + " has times such as " + ValueText.brief(text) + ", which are "
                    + change);
        }
    }

    /** Takes digits with at most a minus and a point, where the point cannot be one between thousands. */
    private boolean parseUsualNumber(String text, Cell out) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int point = NumberSpelling.afterDigits(text, start);
        int scale = Math.max(0, text.length() - point - 1);
        boolean isFraction = scale > 0
                && family != Family.INTEGER
                && expectsPoint
                && text.charAt(point) == '.'
                && NumberSpelling.afterDigits(text, point + 1) == text.length()
                && (scale != GROUP || point - start > GROUP || text.charAt(start) == '0');
        if (point == start || (point < text.length() && !isFraction)) {
            return false;
        } else if (family == Family.DOUBLE || text.length() > LONG_DIGITS) {
            ValueParser.parse(family, text, out);
            return true;
        }
        long digits = 0;
        for (int at = start; at < text.length(); at++) {
            digits = at == point ? digits : digits * 10 + text.charAt(at) - '0';
        }
        // With no fraction, this is also the integer.
        out.setDecimal(start == 0 ? digits : -digits, scale);
        return true;
    }

    private String plainNumber(String text) {
        NumberSpelling number = NumberSpelling.of(text);
        if (number == null) {
            throw new RowanException(SqlState.INVALID_TEXT, ValueText.brief(text) + " is not a number")
                    .withHint("if it stands for a missing value, use --null " + ValueText.brief(text));
        }
        Boolean comma = survey.decimalComma(field);
        if (comma == null && number.isAmbiguous()) {
            throw new RowanException(
                            SqlState.INVALID_TEXT,
                            ValueText.brief(text) + " may be " + number.withPoint() + " or " + number.withComma()
                                    + ", and no other number in the file settles it")
                    .withHint("say what starts a fraction, with --decimal point or --decimal comma");
        }
        boolean isComma = Boolean.TRUE.equals(comma);
        String plain = number.reading(isComma);
        if (plain == null) {
            throw new RowanException(
                    SqlState.INVALID_TEXT,
                    ValueText.brief(text) + " is not a number with a decimal " + (isComma ? "comma" : "point")
                            + ", as the column's are");
        }
        if (isComma && expectsPoint && !plain.equals(text)) {
            expectsPoint = false;
            file.notices.add(
                    "column " + column.name() + " has decimal commas: " + ValueText.brief(text) + " is " + plain);
        }
        return family == Family.INTEGER ? withoutZeroFraction(plain) : plain;
    }

    /** Programs that hold every number as a double write 12 as 12.0. */
    private static String withoutZeroFraction(String plain) {
        int end = plain.length();
        while (end > 1 && plain.charAt(end - 1) == '0') {
            end--;
        }
        return end > 1 && plain.charAt(end - 1) == '.' ? plain.substring(0, end - 1) : plain;
    }

    private static boolean isUsualDate(String text) {
        return NumberSpelling.afterDigits(text, 0) == 4 && text.startsWith("-", 4) && text.indexOf(',') < 0;
    }

    private String plainDate(String text) {
        DateSpelling date = DateSpelling.of(text);
        if (date == null) {
            String reason = DateSpelling.lacksCentury(text) ? ": its year needs four digits" : "";
            throw new RowanException(SqlState.INVALID_DATETIME, ValueText.brief(text) + " is not a date" + reason)
                    .withHint("dates are read like 2024-01-31, 31/01/2024, 1/31/2024, 31.01.2024 or 31 Jan 2024");
        }
        Boolean dayFirst = survey.dayFirst(field);
        // No country that writes dates with points puts the month first.
        boolean hasPoints = text.startsWith(".", NumberSpelling.afterDigits(text, 0));
        if (dayFirst == null && date.isAmbiguous() && !hasPoints) {
            throw new RowanException(
                            SqlState.INVALID_DATETIME,
                            ValueText.brief(text) + " may have the day or the month first,"
                                    + " and no other date in the file settles it")
                    .withHint("say which with --dates dmy or --dates mdy");
        }
        boolean isDayFirst = !Boolean.FALSE.equals(dayFirst);
        String plain = date.reading(isDayFirst);
        if (plain == null) {
            throw new RowanException(
                    SqlState.INVALID_DATETIME,
                    ValueText.brief(text) + " is not a date with the " + (isDayFirst ? "day" : "month")
                            + " first, as the column's are");
        }
        return plain;
    }
}
