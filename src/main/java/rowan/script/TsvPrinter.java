package rowan.script;

/**
 * Tab-separated fields with backslash escapes. Readers take an empty field for a null and a leading quote for quoting,
 * so an empty string is a pair of quotes, and a quote that begins a text is escaped.
 */
final class TsvPrinter extends LinePrinter {
    TsvPrinter(boolean header) {
        super(header, "", "\t", "", "\\N");
    }

    @Override
    void appendField(StringBuilder line, String text) {
        if (text.isEmpty()) {
            line.append("\"\"");
        } else if (text.startsWith("\"")) {
            line.append('\\');
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\t' -> line.append("\\t");
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\\' -> line.append("\\\\");
                default -> line.append(c);
            }
        }
    }
}
