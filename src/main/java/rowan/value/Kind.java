package rowan.value;

/** A type without its length, precision or scale. */
public enum Kind {
    /** The type of a bare {@code null}, which converts to any other. No column has it. */
    NULL(Family.NULL),
    BOOLEAN(Family.BOOLEAN),
    SMALLINT(Family.INTEGER),
    INTEGER(Family.INTEGER),
    BIGINT(Family.INTEGER),
    DECIMAL(Family.DECIMAL),
    DOUBLE(Family.DOUBLE),
    CHAR(Family.TEXT),
    VARCHAR(Family.TEXT),
    TEXT(Family.TEXT),
    BLOB(Family.BLOB),
    DATE(Family.DATE),
    TIME(Family.TIME),
    TIMESTAMP(Family.TIMESTAMP),
    /** For date arithmetic. No column has it. */
    INTERVAL(Family.INTERVAL);

    private final Family family;

    Kind(Family family) {
        this.family = family;
    }

    public Family family() {
        return family;
    }
}
