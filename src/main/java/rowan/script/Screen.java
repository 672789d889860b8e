package rowan.script;

/** What an output stream also is when a person reads it at a terminal. */
public interface Screen {
    /** In place of a width that is unknown, or that does not matter. */
    int ENDLESS = Integer.MAX_VALUE;

    int columns();

    /** All the time so far that writing has waited for the reader to ask for more. */
    long waitedNanos();
}
