package rowan.expr;

import static rowan.expr.LikePattern.ANY_CHARACTER;
import static rowan.expr.LikePattern.ANY_RUN;

import rowan.expr.function.Utf8;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Limits;

/**
 * Evaluates {@code like} on UTF-8 bytes.
 *
 * <p>The {@code %} signs cut a pattern into pieces. The first must match at the start and the last at the end. Each of
 * the others is taken at its first match, which leaves the most room for the rest, so no choice is ever undone.
 */
final class LikeMatcher extends Evaluator {
    private static final int NO_MATCH = -1;

    private final Expr.Like like;
    private final boolean ignoreCase;
    private final Evaluator operand;
    private final Evaluator pattern;
    private final ByteSink lowered = new ByteSink(0);
    private long steps;

    /** The pattern is a {@link LikePattern}'s value. */
    LikeMatcher(Expr.Like like, Evaluator operand, Evaluator pattern) {
        this.like = like;
        this.operand = operand;
        this.pattern = pattern;
        ignoreCase = like.ignoreCase();
    }

    @Override
    protected Cell compute() {
        Cell text = operand.eval();
        Cell plain = pattern.eval();
        return text.isNull() || plain.isNull() ? out.setNull() : out.setBoolean(matches(text, plain));
    }

    @Override
    public boolean test() {
        Cell text = operand.eval();
        Cell plain = pattern.eval();
        return !text.isNull() && !plain.isNull() && matches(text, plain);
    }

    private boolean matches(Cell text, Cell plain) {
        if (!ignoreCase) {
            return matches(text.bytes(), text.offset(), Utf8.end(text), plain.bytes(), plain.length());
        }
        Utf8.changeCase(text, false, lowered.clear());
        return matches(lowered.array(), 0, lowered.length(), plain.bytes(), plain.length());
    }

    private boolean matches(byte[] text, int start, int end, byte[] plain, int length) {
        steps = 0;
        int to = pieceEnd(plain, 0, length);
        int at = matchAt(text, start, end, plain, 0, to);
        if (to == length) {
            return at == end;
        }
        while (at != NO_MATCH) {
            int from = to + 1;
            to = pieceEnd(plain, from, length);
            if (to == length) {
                return endsWith(text, at, end, plain, from, to);
            }
            at = find(text, at, end, plain, from, to);
        }
        return false;
    }

    private static int pieceEnd(byte[] plain, int from, int length) {
        int to = from;
        while (to < length && plain[to] != ANY_RUN) {
            to++;
        }
        return to;
    }

    /** Where the piece ends, if it matches at the start. */
    private int matchAt(byte[] text, int start, int end, byte[] plain, int from, int to) {
        int at = start;
        for (int i = from; i < to; i++) {
            if (at == end || (plain[i] != text[at] && plain[i] != ANY_CHARACTER)) {
                steps += i - from;
                return NO_MATCH;
            }
            at = plain[i] == ANY_CHARACTER ? Utf8.next(text, at, end) : at + 1;
        }
        return at;
    }

    private static boolean endsWith(byte[] text, int start, int end, byte[] plain, int from, int to) {
        int at = end;
        for (int i = to - 1; i >= from; i--) {
            if (at == start || (plain[i] != text[at - 1] && plain[i] != ANY_CHARACTER)) {
                return false;
            }
            at = plain[i] == ANY_CHARACTER ? Utf8.previous(text, start, at) : at - 1;
        }
        return true;
    }

    /** Where the piece's first match ends. */
    private int find(byte[] text, int start, int end, byte[] plain, int from, int to) {
        boolean literal = true;
        for (int i = from; i < to; i++) {
            literal &= plain[i] != ANY_CHARACTER;
        }
        if (literal) {
            int found = Utf8.indexOf(text, start, end, plain, from, to);
            return found < 0 ? NO_MATCH : found + to - from;
        }
        for (int at = start; at <= end - (to - from); at = Utf8.next(text, at, end)) {
            int matchEnd = matchAt(text, at, end, plain, from, to);
            if (matchEnd != NO_MATCH) {
                return matchEnd;
            }
            // Only a long piece with an underscore, nearly matching all through a long text, costs more than linear.
            if (steps > Limits.LIKE_STEPS) {
                throw Limits.exceeded("the number of steps to match one value with like", Limits.LIKE_STEPS)
                        .at(like.origin().token());
            }
        }
        return NO_MATCH;
    }
}
