package rowan.expr;

import org.jspecify.annotations.Nullable;
import rowan.expr.function.Utf8;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/**
 * Evaluates a {@code like} pattern to a form without escapes: its UTF-8 bytes, with the wildcards replaced by two bytes
 * that UTF-8 never uses.
 */
public final class LikePattern extends Evaluator {
    static final byte ANY_RUN = (byte) 0xFE;
    static final byte ANY_CHARACTER = (byte) 0xFF;
    private static final int NO_ESCAPE = -1;

    private final Expr.Like like;
    private final Evaluator pattern;
    private final @Nullable Evaluator escape;
    private final ByteSink plain = new ByteSink();

    LikePattern(Expr.Like like, Evaluator[] operands) {
        this.like = like;
        pattern = operands[1];
        escape = operands.length > 2 ? operands[2] : null;
    }

    /** The text that every match begins with. With no escape given it is the backslash. */
    public static String prefix(String pattern, @Nullable String escape) {
        ByteSink plain = new ByteSink();
        unescape(new Cell().setString(pattern), escape == null ? null : new Cell().setString(escape), false, plain);
        int length = 0;
        while (length < plain.length() && plain.array()[length] != ANY_RUN && plain.array()[length] != ANY_CHARACTER) {
            length++;
        }
        return new Cell().setBytes(plain.array(), 0, length).getString();
    }

    @Override
    protected Cell compute() {
        Cell written = pattern.eval();
        Cell mark = escape == null ? null : escape.eval();
        if (written.isNull() || (mark != null && mark.isNull())) {
            return out.setNull();
        }
        try {
            unescape(written, mark, like.ignoreCase(), plain.clear());
        } catch (RowanException e) {
            throw e.at(like.origin().token());
        }
        return out.setBytes(plain.array(), 0, plain.length());
    }

    private static void unescape(Cell pattern, @Nullable Cell mark, boolean lower, ByteSink plain) {
        int escape = mark == null ? '\\' : escapeCharacter(mark);
        int end = Utf8.end(pattern);
        boolean escaped = false;
        for (int at = pattern.offset(); at < end; at = Utf8.next(pattern.bytes(), at, end)) {
            int character = Utf8.codePoint(pattern.bytes(), at, end);
            if (!escaped && character == escape) {
                escaped = true;
            } else if (!escaped && (character == '%' || character == '_')) {
                plain.put(character == '%' ? ANY_RUN : ANY_CHARACTER);
            } else {
                Utf8.put(plain, lower ? Character.toLowerCase(character) : character);
                escaped = false;
            }
        }
        if (escaped) {
            String shown = ValueText.brief(pattern.getString());
            throw new RowanException(SqlState.INVALID_ESCAPE, "the pattern " + shown + " ends in its escape character")
                    .withHint("write that character twice, or add escape ''");
        }
    }

    private static int escapeCharacter(Cell mark) {
        if (Utf8.length(mark) > 1) {
            String shown = ValueText.brief(mark.getString());
            throw new RowanException(SqlState.INVALID_ESCAPE, "the escape " + shown + " is more than one character");
        }
        return mark.length() == 0 ? NO_ESCAPE : Utf8.codePoint(mark.bytes(), mark.offset(), Utf8.end(mark));
    }
}
