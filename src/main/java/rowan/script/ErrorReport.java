package rowan.script;

import org.jspecify.annotations.Nullable;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;

/**
 * An error as a person reads it.
 *
 * <pre>
 * error 42703 at line 3, column 8 of report.sql: there is no column nme
 *   select nme from student;
 *          ^
 * hint: did you mean name?
 * </pre>
 */
public final class ErrorReport {
    private ErrorReport() {}

    /** The report's lines, with no newline after the last. */
    public static String of(RowanException error, @Nullable String scriptName) {
        StringBuilder report = new StringBuilder("error ").append(error.state().code());
        RowanException.Location place = error.location();
        if (place != null) {
            report.append(" at line ").append(place.line()).append(", column ").append(place.column());
        }
        if (scriptName != null) {
            report.append(place == null ? " in " : " of ").append(ControlCharacters.escape(scriptName));
        }
        report.append(": ").append(ControlCharacters.escape(String.valueOf(error.getMessage())));
        if (place != null) {
            String excerpt = place.excerpt().replace('\t', ' ');
            String before = ControlCharacters.escape(excerpt.substring(0, Math.min(place.caret(), excerpt.length())));
            report.append("\n  ").append(ControlCharacters.escape(excerpt));
            report.append("\n  ").append(" ".repeat(TerminalText.width(before))).append('^');
        }
        String hint = error.hint();
        if (hint != null) {
            report.append("\nhint: ").append(ControlCharacters.escape(hint));
        }
        return report.toString();
    }
}
