package rowan.script;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** The room that text takes on a terminal. */
public final class TerminalText {
    /** Every printable character before the combining marks takes one column. */
    private static final char FIRST_UNEVEN = 0x300;

    private TerminalText() {}

    /** The columns that escaped text takes. */
    public static int width(String text) {
        int width = 0;
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            width += width(codePoint);
            at += Character.charCount(codePoint);
        }
        return width;
    }

    /** The columns that a printable character takes. */
    public static int width(int codePoint) {
        return codePoint < FIRST_UNEVEN ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
    }

    /** Breaks escaped text into lines of at most this width, after a blank where there is one. Joined, they are the text. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfLine(text, start, width);
            lines.add(text.substring(start, end));
            start = end;
        } while (start < text.length());
        return lines;
    }

    private static int endOfLine(String text, int start, int width) {
        int used = 0;
        int afterBlank = start;
        int at = start;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            used += width(codePoint);
            if (used > width && at > start) {
                return afterBlank > start ? afterBlank : at;
            }
            at += Character.charCount(codePoint);
            if (codePoint == ' ') {
                afterBlank = at;
            }
        }
        return at;
    }
}
