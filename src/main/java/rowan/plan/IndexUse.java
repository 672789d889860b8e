package rowan.plan;

/** The values of the setting {@code use_indexes}. */
public enum IndexUse {
    /** A usable index is chosen, except for a wide range of a large table. */
    AUTO,
    ALWAYS,
    NEVER
}
