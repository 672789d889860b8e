package rowan.expr.function;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;
import rowan.value.Value;
import rowan.value.ValueText;

/** Steps through a picture of a date or time, such as 'YYYY-MM-DD HH24:MI', and prints a timestamp by one. */
final class TimePicture {
    /** A field comes before any whose name begins its own. */
    enum Field {
        YYYY(4),
        YY(2),
        IYYY(4),
        IW(2),
        ID(1),
        Q(1),
        MONTH(9),
        MON(3),
        MM(2),
        WW(2),
        DAY(9),
        DY(3),
        DDD(3),
        DD(2),
        D(1),
        HH24(2),
        HH12(2),
        HH(2),
        MI(2),
        SS(2),
        MS(3),
        US(6),
        AM(2),
        PM(2);

        final int width;

        Field(int width) {
            this.width = width;
        }

        int of(LocalDateTime time) {
            return switch (this) {
                case YYYY -> time.getYear();
                case YY -> time.getYear() % 100;
                case IYYY -> time.get(IsoFields.WEEK_BASED_YEAR);
                case IW -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
                case Q -> time.get(IsoFields.QUARTER_OF_YEAR);
                case MONTH, MON, MM -> time.getMonthValue();
                case WW -> time.get(ChronoField.ALIGNED_WEEK_OF_YEAR);
                case DAY, DY, ID -> time.getDayOfWeek().getValue();
                case DDD -> time.getDayOfYear();
                case DD -> time.getDayOfMonth();
                case D -> time.getDayOfWeek().getValue() % 7 + 1;
                case HH24 -> time.getHour();
                case HH12, HH -> time.get(ChronoField.CLOCK_HOUR_OF_AMPM);
                case MI -> time.getMinute();
                case SS -> time.getSecond();
                case MS -> time.get(ChronoField.MILLI_OF_SECOND);
                case US -> time.get(ChronoField.MICRO_OF_SECOND);
                case AM, PM -> time.getHour() / 12 + 1;
            };
        }

        /** The words, in upper case, for the values from 1; none if the field is written in digits. */
        List<String> words() {
            List<String> words = new ArrayList<>();
            Object[] names = switch (this) {
                case MONTH, MON -> Month.values();
                case DAY, DY -> DayOfWeek.values();
                case AM, PM -> new Field[] {AM, PM};
                default -> new Object[0];
            };
            for (Object name : names) {
                words.add(name.toString()
                        .substring(0, Math.min(width, name.toString().length())));
            }
            return words;
        }
    }

    private final String picture;
    private int at;
    private int start;
    private boolean quoted;
    private boolean unpadded;
    private @Nullable Field field;

    TimePicture(String picture) {
        this.picture = picture;
    }

    /** Moves to the next field or literal character, if there is one. */
    boolean next() {
        for (; at < picture.length() && picture.charAt(at) == '"'; at++) {
            quoted = !quoted;
        }
        if (at == picture.length()) {
            return false;
        }
        unpadded = !quoted && take("FM");
        start = at;
        field = quoted ? null : takeField();
        if (field == null) {
            if (unpadded || (!quoted && literal() != 'T' && literal() < 0x80 && Character.isLetter(literal()))) {
                throw Overload.invalid("the picture " + ValueText.brief(picture) + " has an unknown field at character "
                                + (at + 1))
                        .withHint("put other text in double quotes");
            }
            at++;
        }
        return true;
    }

    private @Nullable Field takeField() {
        for (Field candidate : Field.values()) {
            if (take(candidate.name())) {
                return candidate;
            }
        }
        return null;
    }

    private boolean take(String name) {
        boolean found = picture.regionMatches(true, at, name, 0, name.length());
        at += found ? name.length() : 0;
        return found;
    }

    /** The present field, or null at a literal character. */
    @Nullable
    Field field() {
        return field;
    }

    char literal() {
        return picture.charAt(start);
    }

    static String print(long timestamp, String picture) {
        LocalDateTime time = Value.toDateTime(timestamp);
        StringBuilder text = new StringBuilder();
        TimePicture reader = new TimePicture(picture);
        while (reader.next()) {
            Field field = reader.field;
            text.append(field == null ? String.valueOf(reader.literal()) : reader.print(field, field.of(time)));
            Utf8.checkSize(text.length());
        }
        return text.toString();
    }

    private String print(Field shown, int value) {
        List<String> words = shown.words();
        if (words.isEmpty()) {
            return padded(value, unpadded ? 1 : shown.width) + (take("TH") ? inCaseOf(at - 2, ordinal(value)) : "");
        }
        String word = inCaseOf(start, words.get(value - 1));
        return unpadded ? word : word + " ".repeat(shown.width - word.length());
    }

    /** The word as MONTH, Month or month, after the picture's two letters at that place. */
    private String inCaseOf(int place, String word) {
        if (Character.isLowerCase(picture.charAt(place))) {
            return Names.fold(word);
        }
        return Character.isLowerCase(picture.charAt(place + 1)) ? word.charAt(0) + Names.fold(word.substring(1)) : word;
    }

    private static String ordinal(int value) {
        return switch (value / 10 % 10 == 1 ? 0 : value % 10) {
            case 1 -> "ST";
            case 2 -> "ND";
            case 3 -> "RD";
            default -> "TH";
        };
    }

    static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
