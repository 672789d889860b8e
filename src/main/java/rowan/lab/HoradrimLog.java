package rowan.lab;

import java.time.Instant;
import java.util.regex.Pattern;

/** The rows of Horadrim's log: CSV that is safe to open in a spreadsheet. */
final class HoradrimLog {
    /**
     * Where a cell would start a formula. A spreadsheet that splits at semicolons, as in much of Europe, does so even
     * inside our quotes, which for it are not at the start of a cell.
     */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*+[=+@-])");

    private HoradrimLog() {}

    static String row(String operation, boolean succeeded) {
        String text = FORMULA.matcher(operation).replaceAll("$1'");
        boolean needsQuotes = text.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ');
        String field = needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
        return Instant.now().getEpochSecond() + "," + field + (succeeded ? ",success" : ",failure");
    }
}
