package rowan.expr;

/** A function that makes one value of many rows. */
public interface AggregateFunction {
    /** The name in lower case, such as "min". */
    String name();

    /** Whether a group's state grows with its rows, as that of {@code string_agg} does. */
    boolean grows();

    Accumulator newAccumulator(AggregateCall call);
}
