package rowan.value;

/** A group of types that share one form in a {@link Cell}, one encoding and one order. */
public enum Family {
    /** Always null. */
    NULL,
    /** A long: 0 or 1. */
    BOOLEAN,
    /** A long. */
    INTEGER,
    /** An unscaled long and a scale, or a {@code BigDecimal} when the digits do not fit. */
    DECIMAL,
    /** A double. */
    DOUBLE,
    /** UTF-8 bytes, whose order is that of their code points. */
    TEXT,
    /** Bytes. */
    BLOB,
    /** A long: days since 1970-01-01. */
    DATE,
    /** A long: microseconds since midnight. */
    TIME,
    /** A long: microseconds since 1970-01-01 00:00, in no time zone. */
    TIMESTAMP,
    /** Months and microseconds. With no time zones, a day is always 24 hours. */
    INTERVAL;

    public boolean isNumber() {
        return this == INTEGER || this == DECIMAL || this == DOUBLE;
    }

    public boolean isBytes() {
        return this == TEXT || this == BLOB;
    }

    /** Whether {@link Cell#getLong} is the whole value, and orders it. */
    public boolean isLong() {
        return this == INTEGER || this == BOOLEAN || this == DATE || this == TIME || this == TIMESTAMP;
    }
}
