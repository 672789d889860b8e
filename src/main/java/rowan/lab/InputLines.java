package rowan.lab;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.ControlCharacters;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** The lines of a command file that are not blank, each split into words. A line ends in LF, CRLF or CR. */
final class InputLines {
    /** The text is the line as typed, less the blanks at its ends. */
    record Line(long number, String text, List<String> words) {
        /** Why this line failed, for a terminal. */
        String explain(RowanException failure) {
            String hint = failure.hint() == null ? "" : "; " + failure.hint();
            return ControlCharacters.escape("line " + number + ": " + failure.getMessage() + hint);
        }
    }

    private final Reader input;
    private final char[] buffer = new char[8192];
    private int position;
    private int limit;
    private int previous;
    private long number;

    InputLines(Reader input) {
        this.input = input;
    }

    /** Null at the end. */
    @Nullable
    Line next() {
        for (String text = readLine(); text != null; text = readLine()) {
            Line line = split(text);
            if (line != null) {
                return line;
            }
        }
        return null;
    }

    private @Nullable String readLine() {
        number++;
        StringBuilder line = new StringBuilder();
        while (position < limit || fill()) {
            boolean followsReturn = previous == '\r';
            previous = buffer[position++];
            if (previous != '\n' && previous != '\r') {
                line.append((char) previous);
            } else if (previous == '\r' || !followsReturn) {
                return line.toString();
            }
            if (line.length() > Limits.STATEMENT_CHARACTERS) {
                throw Limits.exceeded("the length of line " + number, Limits.STATEMENT_CHARACTERS);
            }
        }
        return line.length() == 0 ? null : line.toString();
    }

    private boolean fill() {
        try {
            position = 0;
            limit = input.read(buffer);
            return limit > 0;
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read the input: " + e.getMessage(), e);
        }
    }

    private @Nullable Line split(String text) {
        List<String> words = new ArrayList<>();
        int first = 0;
        int last = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || isBlank(text.charAt(at))) {
                if (at > start) {
                    first = words.isEmpty() ? start : first;
                    last = at;
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words.isEmpty() ? null : new Line(number, text.substring(first, last), words);
    }

    /** Pasting from a handout brings no-break spaces, and joining files leaves byte-order marks inside the text. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
    }

    /** A word as a number. Java alone would also take the digits of other scripts. */
    static long wholeNumber(String word, String what, long least, long greatest) {
        int sign = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
        boolean allDigits = word.length() > sign;
        for (int at = sign; at < word.length(); at++) {
            allDigits &= word.charAt(at) >= '0' && word.charAt(at) <= '9';
        }
        if (!allDigits) {
            throw new RowanException(
                    SqlState.INVALID_TEXT, what + " must be a whole number, not " + ValueText.brief(word));
        }
        try {
            long value = Long.parseLong(word);
            if (value >= least && value <= greatest) {
                return value;
            }
        } catch (NumberFormatException e) {
            // Too many digits for a long, and so out of range too.
        }
        throw new RowanException(
                SqlState.NUMBER_OUT_OF_RANGE, what + " must be from " + least + " to " + greatest + ", not " + word);
    }
}
