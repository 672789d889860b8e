package rowan.expr.function;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.ValueText;

/** Respells the parts of a PostgreSQL regular expression that Java would read differently. */
final class PosixPattern {
    /**
     * Matches anywhere, but asks the text its length, and so counts as a step. It goes where a search could otherwise go
     * on for ever without looking at a character: in a counted repetition, and between the groups of a pattern with many.
     */
    private static final String STEP = "(?=)";

    private static final int FEW_GROUPS = 8;

    private final String source;
    private final StringBuilder java = new StringBuilder();
    private int at;
    private int groups;

    private PosixPattern(String source) {
        this.source = source;
    }

    static Pattern compile(String source, String flags) {
        if (!flags.chars().allMatch(flag -> "icg".indexOf(flag) >= 0)) {
            throw Overload.invalid("unknown flag in " + ValueText.brief(flags))
                    .withHint("the flags are i to ignore case, c to respect it, and g to replace every match");
        }
        if (source.length() > Limits.PATTERN_CHARACTERS) {
            throw Limits.exceeded("the length of a regular expression", Limits.PATTERN_CHARACTERS);
        }
        boolean ignoreCase = flags.lastIndexOf('i') > flags.lastIndexOf('c');
        PosixPattern pattern = new PosixPattern(source);
        try {
            return Pattern.compile(
                    pattern.respell(),
                    Pattern.DOTALL | Pattern.UNICODE_CASE | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0));
        } catch (PatternSyntaxException e) {
            throw pattern.invalid(Names.fold(e.getDescription()));
        }
    }

    private RowanException invalid(String fault) {
        return Overload.invalid(ValueText.brief(source) + " is not a valid regular expression: " + fault);
    }

    private String respell() {
        while (at < source.length()) {
            char c = source.charAt(at++);
            switch (c) {
                case '\\' -> escape();
                case '[' -> brackets();
                case '(' -> java.append(++groups > FEW_GROUPS ? STEP : "").append(c);
                case ')' -> java.append(source.startsWith("{", at) ? STEP : "").append(c);
                // Java's dollar also matches before a final line break.
                case '$' -> java.append("\\z");
                default -> java.append(c);
            }
        }
        return java.toString();
    }

    private void escape() {
        if (at == source.length()) {
            throw invalid("it ends in a backslash");
        }
        char c = source.charAt(at++);
        java.append(
                switch (c) {
                    case 'y' -> "\\b";
                    case 'Y' -> "\\B";
                    case 'm' -> "\\b(?=\\w)";
                    case 'M' -> "\\b(?<=\\w)";
                    case 'Z' -> "\\z";
                    case 'Q' -> quotation();
                    default -> "\\" + c;
                });
    }

    private String quotation() {
        int end = source.indexOf("\\E", at);
        String quoted = source.substring(at, end < 0 ? source.length() : end);
        at = end < 0 ? source.length() : end + 2;
        return Pattern.quote(quoted);
    }

    /** Between brackets, Java gives a meaning of its own to an opening bracket and to ampersands. */
    private void brackets() {
        java.append(skip("^") ? "[^" : "[").append(skip("]") ? "\\]" : "");
        while (!skip("]")) {
            if (at == source.length()) {
                throw invalid("a bracket is not closed");
            } else if (skip("[:")) {
                namedClass();
            } else if (skip("\\")) {
                escape();
            } else {
                char c = source.charAt(at++);
                java.append(c == '[' || c == '&' ? "\\" : "").append(c);
            }
        }
        java.append(']');
    }

    private void namedClass() {
        int end = source.indexOf(":]", at);
        String name = end < 0 ? "" : source.substring(at, end);
        java.append(
                switch (name) {
                    case "alpha" -> "\\p{L}";
                    case "alnum" -> "\\p{L}\\d";
                    case "upper" -> "\\p{Lu}";
                    case "lower" -> "\\p{Ll}";
                    case "digit" -> "\\d";
                    case "xdigit" -> "\\p{XDigit}";
                    case "word" -> "\\w";
                    case "space" -> "\\s";
                    case "blank" -> "\\p{Blank}";
                    case "punct" -> "\\p{Punct}";
                    case "cntrl" -> "\\p{Cc}";
                    case "print" -> "\\P{Cc}";
                    case "ascii" -> "\\p{ASCII}";
                    default -> throw invalid("unknown character class");
                });
        at = end + 2;
    }

    private boolean skip(String text) {
        boolean found = source.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }
}
