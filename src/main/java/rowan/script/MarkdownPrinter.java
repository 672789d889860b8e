package rowan.script;

import java.util.List;
import rowan.engine.ResultColumn;

/** A Markdown pipe table in which no stored text becomes markup. */
final class MarkdownPrinter extends LinePrinter {
    private static final String MARKUP = "\\|*_`[]<>&~$";

    MarkdownPrinter(boolean header) {
        super(header, "| ", " | ", " |", "NULL");
    }

    @Override
    void printHeader(List<ResultColumn> columns, Output out) {
        super.printHeader(columns, out);
        StringBuilder rule = new StringBuilder("|");
        for (ResultColumn column : columns) {
            rule.append(column.type().family().isNumber() ? " ---: |" : " --- |");
        }
        out.println(rule);
    }

    @Override
    void appendField(StringBuilder line, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line.append("<br>");
            } else if (Character.isISOControl(c) || (c == ' ' && (i == 0 || i == text.length() - 1))) {
                line.append("&#").append((int) c).append(';');
            } else if (MARKUP.indexOf(c) >= 0 && !(c == '_' && isInsideWord(text, i))) {
                line.append('\\').append(c);
            } else {
                line.append(c);
            }
        }
    }

    private static boolean isInsideWord(String text, int at) {
        return at > 0
                && at + 1 < text.length()
                && Character.isLetterOrDigit(text.charAt(at - 1))
                && Character.isLetterOrDigit(text.charAt(at + 1));
    }
}
