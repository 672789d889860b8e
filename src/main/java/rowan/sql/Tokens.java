package rowan.sql;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanLexer;
import rowan.value.RowanException;
import rowan.value.RowanException.Location;

/** A statement's text and its tokens, which are known by their numbers, from 0. */
public final class Tokens {
    private static final int FIRST_CAPACITY = 32;
    private static final int EXCERPT_REACH = 60;
    private static final char[] NO_TEXT = new char[0];
    private static final int[] NO_PLACES = new int[0];

    private Dialect dialect = Dialect.ROWAN;
    private char[] text = NO_TEXT;
    private int length;
    private int count;
    private byte[] types = new byte[FIRST_CAPACITY];
    private int[] starts = new int[FIRST_CAPACITY];
    private int[] ends = new int[FIRST_CAPACITY];

    // Where the text begins in the script.
    private long line;
    private int column;

    // For edited tokens: the statement as it was written, and the token of it at which each of these is placed.
    private @Nullable Tokens original;
    private int[] places = NO_PLACES;

    Tokens() {}

    public int count() {
        return count;
    }

    public Dialect dialect() {
        return dialect;
    }

    public TokenKind kind(int token) {
        return switch (types[token]) {
            case RowanLexer.WORD -> Keywords.isReserved(text(token)) ? TokenKind.KEYWORD : TokenKind.WORD;
            case RowanLexer.QUOTED_NAME -> TokenKind.QUOTED_NAME;
            case RowanLexer.NUMBER -> TokenKind.NUMBER;
            case RowanLexer.DOUBLE_QUOTED -> TokenKind.DOUBLE_QUOTED;
            case RowanLexer.HEX_STRING -> TokenKind.BLOB;
            case RowanLexer.PARAMETER -> TokenKind.PARAMETER;
            case RowanLexer.SEMICOLON -> TokenKind.SEMICOLON;
            case RowanLexer.INVALID -> TokenKind.INVALID;
            case Scanner.UNCLOSED -> TokenKind.UNCLOSED;
            default -> {
                if (Lexer.isBlank(types[token])) {
                    yield TokenKind.COMMENT;
                }
                yield Literals.isString(types[token]) ? TokenKind.STRING : TokenKind.SYMBOL;
            }
        };
    }

    /** The token as it was written. */
    public String text(int token) {
        return text(token, token);
    }

    /** What a string or a quoted name holds; for any other token, its text. */
    public String value(int token) {
        int type = types[token];
        boolean quoted = Literals.isString(type) || type == RowanLexer.DOUBLE_QUOTED || type == RowanLexer.QUOTED_NAME;
        return quoted ? Quoting.unquote(this, token) : text(token);
    }

    /** Whether there is such a token, and it is this symbol or, in any case, this bare word given in lower case. */
    public boolean is(int token, String word) {
        if (token < 0 || token >= count || ends[token] - starts[token] != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            char c = text[starts[token] + i];
            if ((c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The offset of the token's first character in {@link #source}. */
    public int start(int token) {
        return starts[token];
    }

    public int end(int token) {
        return ends[token];
    }

    /** The text up to the end of the last token. */
    public String source() {
        return new String(text, 0, count == 0 ? 0 : ends[count - 1]);
    }

    /** Where a token is in the script. {@link #count} means the statement's end, and a negative number its start. */
    public Location location(int token) {
        if (original != null) {
            return original.location(token >= count ? original.count : places[Math.max(token, 0)]);
        }
        int offset = count == 0 ? 0 : token >= count ? ends[count - 1] : starts[Math.max(token, 0)];
        long lineNumber = line;
        int lineStart = 0;
        for (int at = 0; at < offset; at++) {
            if (isLineBreak(at)) {
                lineNumber += text[at] == '\n' && at > 0 && text[at - 1] == '\r' ? 0 : 1;
                lineStart = at + 1;
            }
        }
        int columnNumber =
                (lineStart == 0 ? column : 1) + Character.codePointCount(text, lineStart, offset - lineStart);
        int from = Math.max(lineStart, offset - EXCERPT_REACH);
        int to = offset;
        while (to < length && !isLineBreak(to) && to < offset + EXCERPT_REACH) {
            to++;
        }
        String before = (from > lineStart ? "..." : "") + wholeCharacters(from, offset);
        String after = wholeCharacters(offset, to) + (to < length && !isLineBreak(to) ? "..." : "");
        return new Location(lineNumber, columnNumber, before + after, before.length());
    }

    /** Gives the error the location of the token that it blames, unless it has one. */
    public RowanException locate(RowanException error) {
        return error.location() != null ? error : error.locatedAt(location(error.token()));
    }

    /** Tokens that the lexer will not reuse. */
    public Tokens copy() {
        Tokens copy = new Tokens();
        copy.dialect = dialect;
        copy.text = Arrays.copyOf(text, length);
        copy.length = length;
        copy.count = count;
        copy.types = Arrays.copyOf(types, count);
        copy.starts = Arrays.copyOf(starts, count);
        copy.ends = Arrays.copyOf(ends, count);
        copy.line = line;
        copy.column = column;
        copy.original = original == null ? null : original.copy();
        copy.places = places;
        return copy;
    }

    /** Starts another statement, made of parts of this one. */
    public TokenEditor edit() {
        return new TokenEditor(this);
    }

    /** The lexer grammar's type for a token, or 0 past the end. */
    int type(int token) {
        return token < count ? types[token] : 0;
    }

    void setType(int token, int type) {
        types[token] = (byte) type;
    }

    char[] characters() {
        return text;
    }

    /** The text from one token to another, both included. */
    String text(int first, int last) {
        return new String(text, starts[first], ends[last] - starts[first]);
    }

    void clear(Dialect newDialect) {
        dialect = newDialect;
        count = 0;
        if (text.length > Scanner.BUFFER_CHARACTERS) {
            text = NO_TEXT;
            resize(FIRST_CAPACITY);
        }
    }

    void add(int type, int start, int end) {
        if (count == types.length) {
            resize(2 * count);
        }
        types[count] = (byte) type;
        starts[count] = start;
        ends[count++] = end;
    }

    /** Completes the tokens with the text that has been scanned since the mark. */
    void takeText(Scanner scanner) {
        line = scanner.line();
        column = scanner.column();
        length = scanner.end();
        text = scanner.takeText(text);
    }

    void placeAt(Tokens other) {
        line = other.line;
        column = other.column;
    }

    /** Completes edited tokens. */
    void setText(char[] edited, Tokens original, int[] places) {
        text = edited;
        length = edited.length;
        this.original = original;
        this.places = places;
    }

    private void resize(int capacity) {
        types = Arrays.copyOf(types, capacity);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
    }

    private boolean isLineBreak(int at) {
        return text[at] == '\n' || text[at] == '\r';
    }

    private String wholeCharacters(int from, int to) {
        int start = from < to && Character.isLowSurrogate(text[from]) ? from + 1 : from;
        int end = start < to && Character.isHighSurrogate(text[to - 1]) ? to - 1 : to;
        return new String(text, start, end - start);
    }
}
