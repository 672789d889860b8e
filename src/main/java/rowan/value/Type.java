package rowan.value;

import java.util.Locale;

/**
 * The type of a column or an expression.
 *
 * @param size the most characters of a {@code char} or {@code varchar}, or digits of a {@code decimal}; 0 for no bound
 * @param scale the digits after the point of a {@code decimal} that has a size. With none, each value has its own.
 */
public record Type(Kind kind, int size, int scale) {
    public static final Type NULL = of(Kind.NULL);
    public static final Type BOOLEAN = of(Kind.BOOLEAN);
    public static final Type SMALLINT = of(Kind.SMALLINT);
    public static final Type INTEGER = of(Kind.INTEGER);
    public static final Type BIGINT = of(Kind.BIGINT);
    public static final Type DECIMAL = of(Kind.DECIMAL);
    public static final Type DOUBLE = of(Kind.DOUBLE);
    public static final Type TEXT = of(Kind.TEXT);
    public static final Type BLOB = of(Kind.BLOB);
    public static final Type DATE = of(Kind.DATE);
    public static final Type TIME = of(Kind.TIME);
    public static final Type TIMESTAMP = of(Kind.TIMESTAMP);
    public static final Type INTERVAL = of(Kind.INTERVAL);

    public static Type of(Kind kind) {
        return new Type(kind, 0, 0);
    }

    public static Type varchar(int characters) {
        return new Type(Kind.VARCHAR, characters, 0);
    }

    public static Type decimal(int precision, int scale) {
        return new Type(Kind.DECIMAL, precision, scale);
    }

    public Family family() {
        return kind.family();
    }

    // Written out because a record's own equals and hashCode are linked at first use, which slows start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Type that && kind == that.kind && size == that.size && scale == that.scale;
    }

    @Override
    public int hashCode() {
        return (kind.hashCode() * 31 + size) * 31 + scale;
    }

    /** The type as SQL spells it. */
    @Override
    public String toString() {
        String name = kind.name().toLowerCase(Locale.ROOT);
        if (size == 0) {
            return name;
        }
        return kind == Kind.DECIMAL ? name + "(" + size + "," + scale + ")" : name + "(" + size + ")";
    }
}
