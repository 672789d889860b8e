package rowan.sql;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rowan.sql.generated.RowanLexer;
import rowan.value.Slots;

/**
 * All of a statement but the values of its slots. Statements of one shape have one syntax tree.
 *
 * <p>Every literal and {@code ?} has a slot number, in order of appearance. But a literal that the parser had to read,
 * such as the 10 of {@code varchar(10)}, is part of the shape like a word, and its slot stays null.
 */
public final class Shape {
    private static final int ANY_TEXT = -1;

    private final Dialect dialect;
    private final int hash;
    private final byte[] types;
    /** The length of each token, or {@link #ANY_TEXT}. */
    private final int[] lengths;
    /** The text of the tokens that have a length, end to end. */
    private final char[] text;

    private final Span[] spans;
    /** The token that fills each slot, or -1. */
    private final int[] slotTokens;

    private final int[] parameterSlots;

    /** A run of tokens whose exact text is in the tree, spaces and all. */
    record Span(int first, int last, String text) {}

    /** The free tokens are those that the tree refers to as slots. */
    Shape(Tokens tokens, BitSet free, List<Span> spans) {
        int count = tokens.count();
        this.dialect = tokens.dialect();
        this.hash = hash(tokens);
        this.spans = spans.toArray(new Span[0]);
        types = new byte[count];
        lengths = new int[count];
        StringBuilder fixed = new StringBuilder();
        int[] fillers = new int[count];
        int[] parameters = new int[count];
        int slotCount = 0;
        int parameterCount = 0;
        for (int token = 0; token < count; token++) {
            int type = tokens.type(token);
            types[token] = (byte) type;
            lengths[token] = free.get(token) ? ANY_TEXT : tokens.end(token) - tokens.start(token);
            if (!free.get(token)) {
                fixed.append(tokens.characters(), tokens.start(token), lengths[token]);
            }
            if (type == RowanLexer.PARAMETER) {
                parameters[parameterCount++] = slotCount;
            }
            if (Literals.isLiteral(type)) {
                fillers[slotCount++] = free.get(token) && type != RowanLexer.PARAMETER ? token : -1;
            }
        }
        text = fixed.toString().toCharArray();
        slotTokens = Arrays.copyOf(fillers, slotCount);
        parameterSlots = Arrays.copyOf(parameters, parameterCount);
    }

    /** Whether parsing these tokens would give the same tree. */
    public boolean matches(Tokens tokens) {
        if (tokens.count() != types.length || tokens.dialect() != dialect) {
            return false;
        }
        char[] other = tokens.characters();
        int at = 0;
        for (int token = 0; token < types.length; token++) {
            if (tokens.type(token) != types[token]) {
                return false;
            }
            if (lengths[token] != ANY_TEXT) {
                int start = tokens.start(token);
                int end = tokens.end(token);
                if (end - start != lengths[token]) {
                    return false;
                }
                for (int i = start; i < end; i++) {
                    if (other[i] != text[at++]) {
                        return false;
                    }
                }
            }
        }
        for (Span span : spans) {
            if (!matches(span, tokens)) {
                return false;
            }
        }
        return true;
    }

    private static boolean matches(Span span, Tokens tokens) {
        int start = tokens.start(span.first);
        boolean same = tokens.end(span.last) - start == span.text.length();
        for (int i = 0; same && i < span.text.length(); i++) {
            same = tokens.characters()[start + i] == span.text.charAt(i);
        }
        return same;
    }

    public int slotCount() {
        return slotTokens.length;
    }

    public int parameterCount() {
        return parameterSlots.length;
    }

    /** The slot of a {@code ?}, counting them from 0. */
    public int parameterSlot(int parameter) {
        return parameterSlots[parameter];
    }

    /** Copies the literals of tokens that match into their slots. The slots of parameters are left as they are. */
    public void fill(Tokens tokens, Slots slots) {
        for (int slot = 0; slot < slotTokens.length; slot++) {
            if (slotTokens[slot] >= 0) {
                slots.fill(slot, Literals.read(tokens, slotTokens[slot], slots.cell(slot)));
            }
        }
    }

    int hash() {
        return hash;
    }

    /** Leaves out the text of every literal, since only parsing tells which of them are free. */
    static int hash(Tokens tokens) {
        char[] text = tokens.characters();
        int hash = 0;
        for (int token = 0; token < tokens.count(); token++) {
            int type = tokens.type(token);
            hash = hash * 31 + type;
            if (type == RowanLexer.WORD || type == RowanLexer.QUOTED_NAME) {
                for (int at = tokens.start(token); at < tokens.end(token); at++) {
                    hash = hash * 31 + text[at];
                }
            }
        }
        return hash;
    }

    /** A measure of the memory that this and its tree take, in tokens. */
    long weight() {
        long characters = text.length;
        for (Span span : spans) {
            characters += span.text.length();
        }
        return types.length + characters / 64;
    }
}
