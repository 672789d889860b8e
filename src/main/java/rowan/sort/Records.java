package rowan.sort;

/** A stream of records. Each is a view of {@link #bytes}, which lasts until the next call of {@link #next}. */
public interface Records {
    /** Moves to the next record; false if there is none. */
    boolean next();

    byte[] bytes();

    int offset();

    int length();
}
