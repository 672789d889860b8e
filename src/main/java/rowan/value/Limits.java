package rowan.value;

/** The sizes past which Rowan refuses, quickly and by name, where it could otherwise run out of stack or memory. */
public final class Limits {
    public static final int STATEMENT_CHARACTERS = 24 << 20;
    public static final int STATEMENT_TOKENS = 1 << 21;
    /** Each unit of a statement's weight takes up to about 300 bytes once it is planned. */
    public static final long STATEMENT_WEIGHT = Runtime.getRuntime().maxMemory() / 400;

    public static final int NESTING_DEPTH = 200;
    public static final int NAME_CHARACTERS = 255;
    public static final int COLUMNS = 2000;
    public static final int INDEX_COLUMNS = 32;
    public static final int JOINED_TABLES = 64;
    public static final int VALUE_BYTES = 20 << 20;
    public static final int KEY_BYTES = 64 << 10;
    public static final int DECIMAL_DIGITS = 1000;
    public static final int PATTERN_CHARACTERS = 50_000;
    public static final int LIKE_STEPS = 500_000_000;
    public static final int RECURSION_STEPS = 10_000_000;

    private Limits() {}

    /** The refusal of something, such as "the number of columns", that is over its limit. */
    public static RowanException exceeded(String what, long limit) {
        return new RowanException(SqlState.LIMIT_EXCEEDED, what + " is over the limit of " + limit);
    }
}
