package rowan.expr;

/** A function that makes one value of many rows. */
public interface AggregateFunction {
    /** The name in lower case, such as "min". */
    String name();

    Accumulator newAccumulator(AggregateCall call);
}
