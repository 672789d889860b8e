package rowan.script;

import rowan.engine.Result;

/** CSV that a spreadsheet opens as UTF-8, and in which no text becomes a formula. */
final class ExcelPrinter extends CsvPrinter {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String FORMULA_STARTS = "=+-@";

    ExcelPrinter(boolean header) {
        super(header);
    }

    @Override
    public void print(Result result, Output out) {
        if (out.isAtStart()) {
            out.print(BYTE_ORDER_MARK);
        }
        super.print(result, out);
    }

    @Override
    void appendField(StringBuilder line, String text) {
        // Some spreadsheets pass over blanks before they look for a formula.
        String start = text.stripLeading();
        boolean isFormula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
        super.appendField(line, isFormula ? "'" + text : text);
    }
}
