package rowan.shell;

import java.util.List;

/** The words that may replace what has been typed from an offset on. */
public record Choices(int start, List<String> words) {
    /** Whether a word begins with what has been typed, in any case. */
    public static boolean continues(String word, String typed) {
        return word.regionMatches(true, 0, typed, 0, typed.length());
    }
}
