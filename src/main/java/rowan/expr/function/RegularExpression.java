package rowan.expr.function;

import static rowan.expr.function.Utf8.setText;
import static rowan.value.Type.BOOLEAN;
import static rowan.value.Type.INTEGER;
import static rowan.value.Type.TEXT;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** The functions that search a text, their first argument, for a pattern, their second. There is one for each call. */
final class RegularExpression implements Overload.Body {
    /** Backtracking can take for ever and cannot be interrupted, so it gets so many looks at a character. */
    private static final int MOST_STEPS = 200_000_000;

    private final Result result;
    private final int flagsPosition;
    private @Nullable Compiled last;

    private interface Result {
        Cell of(Matcher matcher, Subject text, Cell[] arguments, Cell out);
    }

    private record Compiled(String source, String flags, Pattern pattern) {}

    private RegularExpression(Result result, int flagsPosition) {
        this.result = result;
        this.flagsPosition = flagsPosition;
    }

    static void addTo(FunctionTable table) {
        Result test = (matcher, text, a, out) -> out.setBoolean(matcher.find());
        table.make("regexp_like", BOOLEAN, maker(test, 2), TEXT, TEXT, TEXT).optional(1);
        table.make("regexp_count", INTEGER, maker(RegularExpression::count, 2), TEXT, TEXT);
        table.make("regexp_substr", TEXT, maker(firstMatch(0), 2), TEXT, TEXT);
        table.make("substring", TEXT, maker(firstMatch(1), 2), TEXT, TEXT);
        table.make("regexp_replace", TEXT, maker(RegularExpression::replace, 3), TEXT, TEXT, TEXT, TEXT)
                .optional(1);
    }

    private static Overload.Maker maker(Result result, int flagsPosition) {
        return (call, inputs) -> new RegularExpression(result, flagsPosition);
    }

    @Override
    public Cell apply(Cell[] a, Cell out) {
        String source = a[1].getString();
        String flags = a.length > flagsPosition ? a[flagsPosition].getString() : "";
        Compiled compiled = last;
        if (compiled == null || !compiled.source.equals(source) || !compiled.flags.equals(flags)) {
            compiled = new Compiled(source, flags, PosixPattern.compile(source, flags));
            last = compiled;
        }
        Subject text = new Subject(a[0].getString(), source);
        try {
            // Only under transparent bounds does a lookahead ask for the text's length, which is a step.
            return result.of(compiled.pattern.matcher(text).useTransparentBounds(true), text, a, out);
        } catch (StackOverflowError e) {
            throw tooComplex(source);
        }
    }

    private static RowanException tooComplex(String pattern) {
        String message = "the regular expression " + ValueText.brief(pattern) + " is too complex for so long a text";
        return new RowanException(SqlState.TOO_COMPLEX, message);
    }

    private static Result firstMatch(int group) {
        return (matcher, text, a, out) -> {
            String found = matcher.find() ? matcher.group(Math.min(group, matcher.groupCount())) : null;
            return found == null ? out.setNull() : out.setString(found);
        };
    }

    private static Cell count(Matcher matcher, Subject text, Cell[] a, Cell out) {
        int count = 0;
        while (text.findNext(matcher)) {
            count++;
        }
        return out.setLong(count);
    }

    private static Cell replace(Matcher matcher, Subject text, Cell[] a, Cell out) {
        String replacement = a[2].getString();
        boolean all = a.length > 3 && a[3].getString().contains("g");
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (boolean more = true; more && text.findNext(matcher); more = all) {
            changed.append(text.whole, copied, matcher.start());
            expand(replacement, matcher, changed);
            copied = matcher.end();
        }
        return setText(out, changed.append(text.whole, copied, text.length()).toString());
    }

    /** A backslash and a digit stand for a group, and with an ampersand for the whole match. */
    private static void expand(String replacement, Matcher matcher, StringBuilder changed) {
        int at = 0;
        while (at < replacement.length()) {
            char c = replacement.charAt(at++);
            int group = c == '\\' && at < replacement.length() ? "&123456789".indexOf(replacement.charAt(at)) : -1;
            if (group < 0) {
                changed.append(c);
                at += c == '\\' && replacement.startsWith("\\", at) ? 1 : 0;
            } else {
                String found = group <= matcher.groupCount() ? matcher.group(group) : null;
                changed.append(found == null ? "" : found);
                at++;
            }
            Utf8.checkSize(changed.length());
        }
    }

    /** The text that is searched, which counts the steps of the search. */
    private static final class Subject implements CharSequence {
        private final String whole;
        private final String pattern;
        private int steps;

        Subject(String whole, String pattern) {
            this.whole = whole;
            this.pattern = pattern;
        }

        /** Passes over an empty match between the two halves of a character. */
        boolean findNext(Matcher matcher) {
            while (matcher.find()) {
                if (matcher.start() == whole.length() || !Character.isLowSurrogate(whole.charAt(matcher.start()))) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public char charAt(int index) {
            step();
            return whole.charAt(index);
        }

        private void step() {
            if (++steps > MOST_STEPS) {
                throw tooComplex(pattern);
            }
        }

        @Override
        public int length() {
            step();
            return whole.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return whole.substring(start, end);
        }

        @Override
        public String toString() {
            return whole;
        }
    }
}
