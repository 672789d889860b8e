package rowan.value;

/** Makes stored text safe to show. */
public final class ControlCharacters {
    private ControlCharacters() {}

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
}
