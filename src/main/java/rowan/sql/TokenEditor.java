package rowan.sql;

import java.util.Arrays;
import rowan.sql.generated.RowanLexer;

/**
 * Puts a statement together from pieces of another and new text, so that its errors still point into the script. The
 * result lasts as long as the original does, unless it is copied.
 */
public final class TokenEditor {
    private static final int FIRST_CAPACITY = 32;

    private final Tokens original;
    private final Tokens edited = new Tokens();
    private final StringBuilder text = new StringBuilder();
    private int[] places = new int[FIRST_CAPACITY];

    TokenEditor(Tokens original) {
        this.original = original;
        edited.clear(original.dialect());
    }

    /** Appends the original's tokens from {@code from} up to, but not including, {@code to}. */
    public TokenEditor keep(int from, int to) {
        for (int token = from; token < to; token++) {
            append(original, token, token == from, token);
        }
        return this;
    }

    /** Appends the tokens of a text in the same dialect, placed at the original's token {@code at}. */
    public TokenEditor add(String sql, int at) {
        Tokens added = Lexer.scan(sql, original.dialect());
        for (int token = 0; token < added.count(); token++) {
            if (!Lexer.isBlank(added.type(token))) {
                append(added, token, token == 0, at);
            }
        }
        return this;
    }

    public Tokens build() {
        char[] characters = new char[text.length()];
        text.getChars(0, characters.length, characters, 0);
        edited.setText(characters, original, places);
        return edited;
    }

    /** Whether a blank goes between two pieces. A view or a check is stored with it. */
    private boolean isApart(int next) {
        int last = edited.type(edited.count() - 1);
        return last != RowanLexer.OPEN
                && last != RowanLexer.DOT
                && last != RowanLexer.DOUBLE_COLON
                && next != RowanLexer.CLOSE
                && next != RowanLexer.COMMA
                && next != RowanLexer.DOUBLE_COLON;
    }

    private void append(Tokens source, int token, boolean startsPiece, int place) {
        if (!text.isEmpty()
                && (startsPiece ? isApart(source.type(token)) : source.end(token - 1) < source.start(token))) {
            text.append(' ');
        }
        if (edited.count() == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        places[edited.count()] = place;
        int start = text.length();
        text.append(source.characters(), source.start(token), source.end(token) - source.start(token));
        edited.add(source.type(token), start, text.length());
    }
}
