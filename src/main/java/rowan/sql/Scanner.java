package rowan.sql;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanLexer;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Reads one token after another from a window on the input, and counts lines.
 *
 * <pre>
 * buffer:  | done with | the statement so far | read ahead | free |
 *                      ^ mark                 ^ position   ^ limit
 * </pre>
 *
 * <p>It asks for input only when it cannot tell where a token ends without it.
 */
final class Scanner {
    static final int BUFFER_CHARACTERS = 1 << 15;

    /** The input is used up. */
    static final int END = -1;
    /** The input ends inside a quote or a comment. */
    static final int UNCLOSED = -2;
    /** The token would take the text since the mark past the limit. It is left unread. */
    static final int TOO_LONG = -3;

    private final Reader in;
    private final int maxLength;
    private char[] buffer;
    private int mark;
    private int tokenStart;
    private int position;
    private int limit;
    private boolean ended;
    private boolean discarding;

    // Where the mark is.
    private long line = 1;
    private int column = 1;
    private boolean afterCarriageReturn;

    Scanner(Reader in, int capacity, int maxLength) {
        this.in = in;
        this.maxLength = maxLength;
        buffer = new char[capacity];
    }

    /** Lets go of all that has been scanned. */
    void mark() {
        moveMarkTo(position);
    }

    /** Goes back to the mark, and returns the character there. */
    char reset() {
        position = mark;
        return buffer[mark];
    }

    long line() {
        return line;
    }

    int column() {
        return column;
    }

    /** How far the last token's start is from the mark. */
    int start() {
        return tokenStart - mark;
    }

    /** How far the last token's end is from the mark. */
    int end() {
        return position - mark;
    }

    /** Reads a token from the automaton's given state, and returns its type or one of the negative codes. */
    int scan(int startState) {
        // The commonest token of all is worth a short cut.
        if (position < limit && buffer[position] == ' ' && position > mark) {
            position++;
        }
        tokenStart = position;
        int state = startState;
        do {
            char[] text = buffer;
            int stop = limit;
            for (int at = position; at < stop; at++) {
                int next = Automaton.next(state, text[at]);
                if (next == Automaton.DEAD) {
                    position = state == startState ? at + 1 : at;
                    return finish(Automaton.tokenType(state));
                }
                state = next;
            }
            position = stop;
        } while (Automaton.tokenType(state) != RowanLexer.SEMICOLON && fill());
        return atEndOfInput(state, startState);
    }

    private int atEndOfInput(int state, int startState) {
        int type = Automaton.tokenType(state);
        if (!ended && type != RowanLexer.SEMICOLON) {
            return tooLong();
        }
        if (state == startState) {
            return END;
        }
        // Only in a quote or a comment can a line break continue a token that is not yet whole.
        return type == 0 && Automaton.next(state, '\n') != Automaton.DEAD ? UNCLOSED : finish(type);
    }

    private int finish(int type) {
        if (type == RowanLexer.DOLLAR_STRING) {
            return scanToClosingTag();
        }
        return type == 0 ? RowanLexer.INVALID : type;
    }

    private int scanToClosingTag() {
        char[] tag = Arrays.copyOfRange(buffer, tokenStart, position);
        int matched = 0;
        while (position < limit || fill()) {
            char c = buffer[position++];
            // A tag has a dollar sign at each end and none between, so a failed match restarts only there.
            matched = c == tag[matched] ? matched + 1 : c == '$' ? 1 : 0;
            if (matched == tag.length) {
                return RowanLexer.DOLLAR_STRING;
            }
        }
        return ended ? UNCLOSED : tooLong();
    }

    private int tooLong() {
        position = tokenStart;
        return TOO_LONG;
    }

    /** Reads past the next token of a type, or to the end, keeping none of the text. */
    void skipPast(int wanted, int startState) {
        discarding = true;
        int type;
        do {
            type = scan(startState);
        } while (type != wanted && type != END);
        discarding = false;
    }

    @Nullable
    String readLine() {
        mark();
        if (afterCarriageReturn && (position < limit || fill()) && buffer[position] == '\n') {
            position++;
            mark();
        }
        while (position < limit || fill()) {
            char c = buffer[position++];
            if (c == '\n' || c == '\r') {
                return new String(buffer, mark, position - 1 - mark);
            }
        }
        if (!ended) {
            throw Limits.exceeded("the length of line " + line, maxLength);
        }
        return position == mark ? null : new String(buffer, mark, position - mark);
    }

    /** The text since the mark, from index 0 of the spare array or of another. */
    char[] copyText(char[] spare) {
        int length = position - mark;
        char[] text = spare.length < length ? new char[Math.max(length, 2 * spare.length)] : spare;
        System.arraycopy(buffer, mark, text, 0, length);
        return text;
    }

    /** As {@link #copyText}, and moves the mark. A buffer that has grown for a huge statement is given away whole. */
    char[] takeText(char[] spare) {
        if (mark != 0 || position <= BUFFER_CHARACTERS) {
            char[] text = copyText(spare);
            mark();
            return text;
        }
        mark();
        char[] text = buffer;
        moveTo(new char[Math.max(BUFFER_CHARACTERS, limit - mark)]);
        return text;
    }

    private void moveMarkTo(int to) {
        char[] text = buffer;
        int columnAtEnd = column + to - mark;
        for (int at = mark; at < to; at++) {
            char c = text[at];
            if (c == '\n' || c == '\r') {
                boolean secondHalf = c == '\n' && (at == mark ? afterCarriageReturn : text[at - 1] == '\r');
                line += secondHalf ? 0 : 1;
                columnAtEnd = to - at;
            } else if (Character.isLowSurrogate(c)) {
                columnAtEnd--;
            }
        }
        if (to > mark) {
            afterCarriageReturn = text[to - 1] == '\r';
        }
        column = columnAtEnd;
        mark = to;
    }

    /** Reads more input. False means that it has ended, or else that the text since the mark is too long. */
    private boolean fill() {
        if (ended) {
            return false;
        }
        if (discarding) {
            // A short token may be the tag of a dollar quote, whose text is needed.
            tokenStart = position - tokenStart > Limits.NAME_CHARACTERS ? position : tokenStart;
            moveMarkTo(tokenStart);
        }
        int kept = limit - mark;
        if (kept > maxLength) {
            return false;
        }
        if (limit == buffer.length) {
            boolean crowded = kept > buffer.length / 2;
            moveTo(crowded ? new char[(int) Math.min(2L * buffer.length, maxLength + 1L)] : buffer);
        }
        try {
            int count = in.read(buffer, limit, Math.min(buffer.length - limit, BUFFER_CHARACTERS));
            ended = count < 0;
            limit += Math.max(count, 0);
            return !ended;
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read the script: " + e.getMessage(), e);
        }
    }

    private void moveTo(char[] target) {
        System.arraycopy(buffer, mark, target, 0, limit - mark);
        buffer = target;
        tokenStart -= mark;
        position -= mark;
        limit -= mark;
        mark = 0;
    }
}
