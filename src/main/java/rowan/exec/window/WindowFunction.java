package rowan.exec.window;

/** Fills one column for each row of a partition in turn. */
interface WindowFunction {
    void startPartition();

    /** Computes the value for the current row. It may load any row to do so. */
    void compute();

    /** Gives up what it holds. */
    default void close() {}
}
