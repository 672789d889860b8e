package rowan.script;

/** RFC 4180 fields. A null is an empty field, so an empty string is quoted. */
class CsvPrinter extends LinePrinter {
    CsvPrinter(boolean header) {
        super(header, "", ",", "", "");
    }

    @Override
    void appendField(StringBuilder line, String text) {
        if (needsQuotes(text)) {
            line.append('"').append(text.replace("\"", "\"\"")).append('"');
        } else {
            line.append(text);
        }
    }

    /** Beyond the standard's cases, quotes guard what some readers trim, take for a null, or take for a separator. */
    private static boolean needsQuotes(String text) {
        if (text.isEmpty() || text.strip().length() < text.length() || text.equals("\\N")) {
            return true;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return true;
            }
        }
        return false;
    }
}
