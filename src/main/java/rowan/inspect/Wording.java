package rowan.inspect;

import rowan.value.Value;
import rowan.value.ValueText;

/** How the views spell values, counts and shares. */
public final class Wording {
    private static final int LONGEST_CHARACTERS = 40;

    private Wording() {}

    /** Text is in double quotes, as in the shell's tables, and anything long is cut short. */
    public static String brief(Value value) {
        String text = cut(ValueText.of(value));
        return value.object() instanceof String ? '"' + text + '"' : text;
    }

    static String cut(String text) {
        return cut(text, LONGEST_CHARACTERS);
    }

    public static String cut(String text, int characters) {
        if (text.codePointCount(0, text.length()) <= characters) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, characters)) + "...";
    }

    /** Such as "1 page" or "2 pages". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
