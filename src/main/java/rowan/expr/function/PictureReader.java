package rowan.expr.function;

import java.time.LocalDateTime;
import java.util.List;
import rowan.expr.function.TimePicture.Field;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Timeline;
import rowan.value.Value;
import rowan.value.ValueText;

/** Reads a timestamp by a {@link TimePicture}, for {@code to_date} and {@code to_timestamp}. All the text must match. */
final class PictureReader {
    /** A two-digit year below this is in the 2000s. */
    private static final int CENTURY_PIVOT = 70;

    private final String text;
    private final String picture;
    private int at;
    private int year = 1;
    private int month = 1;
    private int day = 1;
    private int hour;
    private int minute;
    private int second;
    private int micros;
    /** 1 for am, 2 for pm, and 0 if the text says neither. */
    private int half;

    private PictureReader(String text, String picture) {
        this.text = text.strip();
        this.picture = picture;
    }

    /** The arguments are the text and the picture. */
    static long read(Cell[] a) {
        return new PictureReader(a[0].getString(), a[1].getString()).read();
    }

    private long read() {
        TimePicture reader = new TimePicture(picture.strip());
        while (reader.next()) {
            Field field = reader.field();
            if (field == null) {
                literal(reader.literal());
            } else {
                field(field);
            }
        }
        if (at < text.length() || (half > 0 && (hour < 1 || hour > 12))) {
            throw mismatch();
        }
        int hourOfDay = half == 0 ? hour : hour % 12 + 12 * (half - 1);
        return Timeline.checkTimestamp(
                Value.toMicros(LocalDateTime.of(year, month, day, hourOfDay, minute, second)) + micros);
    }

    /** Any separator stands for any other. */
    private void literal(char expected) {
        if (at == text.length()) {
            throw mismatch();
        }
        char found = text.charAt(at++);
        if (found != expected && (Character.isLetterOrDigit(found) || Character.isLetterOrDigit(expected))) {
            throw mismatch();
        }
    }

    private void field(Field field) {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        int start = at;
        List<String> words = field.words();
        int value = words.isEmpty() ? digits(field.width) : word(words);
        switch (field) {
            case YYYY -> year = value;
            case YY -> year = value + (value < CENTURY_PIVOT ? 2000 : 1900);
            case MONTH, MON, MM -> month = value;
            case DD -> day = value;
            case HH24 -> hour = value;
            case HH12, HH -> {
                hour = value;
                half = Math.max(half, 1);
            }
            case MI -> minute = value;
            case SS -> second = value;
            case MS, US -> micros = value * (int) Math.pow(10, Field.US.width - (at - start));
            case AM, PM -> half = value;
            case DAY, DY -> {
                // The date settles the weekday.
            }
            default -> throw Overload.invalid("the field " + field + " can be printed but not read");
        }
    }

    private int digits(int most) {
        int start = at;
        while (at < text.length() && at - start < most && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        if (at == start) {
            throw mismatch();
        }
        return Integer.parseInt(text, start, at, 10);
    }

    private int word(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (text.regionMatches(true, at, words.get(i), 0, words.get(i).length())) {
                at += words.get(i).length();
                return i + 1;
            }
        }
        throw mismatch();
    }

    private RowanException mismatch() {
        return new RowanException(
                SqlState.INVALID_DATETIME,
                ValueText.brief(text) + " does not match the picture " + ValueText.brief(picture));
    }
}
