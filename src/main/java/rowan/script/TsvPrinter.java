package rowan.script;

/** Tab-separated fields with backslash escapes, as PostgreSQL's {@code copy} writes them. */
final class TsvPrinter extends LinePrinter {
    TsvPrinter(boolean header) {
        super(header, "", "\t", "", "\\N");
    }

    @Override
    void appendField(StringBuilder line, String text) {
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
