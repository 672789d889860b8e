package rowan.sql;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Token types in the form that ANTLR's parser reads. It sees no text: the builders get that from {@link Tokens}. */
final class TokenFeed implements TokenStream {
    private final int[] types;
    private int index;
    private @Nullable Token current;
    private @Nullable Token previous;

    TokenFeed(int[] types) {
        this.types = types;
    }

    int typeAt(int token) {
        return token >= 0 && token < types.length ? types[token] : Token.EOF;
    }

    @Override
    public int LA(int offset) {
        return typeAt(offset > 0 ? index + offset - 1 : index + offset);
    }

    @Override
    public Token LT(int offset) {
        int wanted = offset > 0 ? index + offset - 1 : index + offset;
        if (previous != null && previous.getTokenIndex() == wanted) {
            return previous;
        }
        if (current == null || current.getTokenIndex() != wanted) {
            previous = current;
            current = get(wanted);
        }
        return current;
    }

    @Override
    public Token get(int token) {
        return new Numbered(typeAt(token), token);
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int token) {
        index = token;
    }

    @Override
    public int size() {
        return types.length;
    }

    @Override
    public int mark() {
        return 0;
    }

    @Override
    public void release(int marker) {}

    @Override
    public @Nullable TokenSource getTokenSource() {
        return null;
    }

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }

    @Override
    public String getText() {
        return "";
    }

    @Override
    public String getText(Interval interval) {
        return "";
    }

    @Override
    public String getText(RuleContext context) {
        return "";
    }

    @Override
    public String getText(Token start, Token stop) {
        return "";
    }

    /** Half the size of ANTLR's own token, which counts in a statement with a million. */
    private record Numbered(int getType, int getTokenIndex) implements Token {
        @Override
        public String getText() {
            return "";
        }

        @Override
        public int getLine() {
            return 0;
        }

        @Override
        public int getCharPositionInLine() {
            return -1;
        }

        @Override
        public int getChannel() {
            return DEFAULT_CHANNEL;
        }

        @Override
        public int getStartIndex() {
            return -1;
        }

        @Override
        public int getStopIndex() {
            return -1;
        }

        @Override
        public @Nullable TokenSource getTokenSource() {
            return null;
        }

        @Override
        public @Nullable CharStream getInputStream() {
            return null;
        }
    }
}
