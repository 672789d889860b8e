package rowan.value;

import org.jspecify.annotations.Nullable;

/**
 * Every error that a user can cause or meet.
 *
 * <p>Inner layers say where by the number of a token in the statement, not by line and column, because statements of
 * one shape share a plan and differ only in their literals. The engine turns that into a {@link Location}.
 */
public final class RowanException extends RuntimeException {
    /** The token number of something that is not in the statement's text. */
    public static final int NOWHERE = -1;

    private static final long serialVersionUID = 1;

    private final SqlState state;
    private @Nullable String hint;
    private int token = NOWHERE;
    private transient @Nullable Location location;

    /**
     * A place in a script.
     *
     * @param line from 1
     * @param column from 1, in characters
     * @param excerpt the line's text, cut down around the place when long
     * @param caret how many chars of the excerpt come before the place
     */
    public record Location(long line, int column, String excerpt, int caret) {}

    public RowanException(SqlState state, String message) {
        this(state, message, null);
    }

    public RowanException(SqlState state, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.state = state;
    }

    public SqlState state() {
        return state;
    }

    /** What to try instead. */
    public @Nullable String hint() {
        return hint;
    }

    public RowanException withHint(@Nullable String suggestion) {
        hint = suggestion;
        return this;
    }

    public int token() {
        return token;
    }

    /** Blames a token, unless an inner layer has already blamed one. */
    public RowanException at(int tokenNumber) {
        if (token == NOWHERE) {
            token = tokenNumber;
        }
        return this;
    }

    public @Nullable Location location() {
        return location;
    }

    /** Sets the place, unless it is known already. */
    public RowanException locatedAt(Location place) {
        if (location == null) {
            location = place;
        }
        return this;
    }
}
