package rowan.script;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** How text looks on a terminal. */
public final class TerminalText {
    /** Every printable character before the combining marks takes one column. */
    private static final char FIRST_UNEVEN = 0x300;

    private TerminalText() {}

    /** The text with its control characters spelt out, so that it can neither break a line nor steer the terminal. */
    public static String escape(String text) {
        int first = 0;
        while (first < text.length() && !isControl(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder().append(text, 0, first);
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isControl(c)) {
                escaped.append(c);
            } else if (c == '\n' || c == '\r' || c == '\t') {
                escaped.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else {
                escaped.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            }
        }
        return escaped.toString();
    }

    /** The two ranges hold the line separators and the marks that reorder the rest of a line. */
    private static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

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
