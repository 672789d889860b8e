package rowan.exec;

import java.util.List;
import rowan.plan.OutputColumn;
import rowan.plan.explain.PlanStep;
import rowan.value.Cell;

/**
 * A compiled statement of any kind. It runs once at a time, between {@link Execution#begin} and {@link Execution#end}.
 * One that changes the database does all its work in {@link #open}.
 */
public interface Executable extends Operator {
    /** Empty if the statement gives no rows. */
    List<OutputColumn> columns();

    /** Where each row is left. It is always the same array. */
    Cell[] row();

    /** How many rows the last {@link #open} inserted, updated or deleted. */
    default long changedRows() {
        return 0;
    }

    /** The plan, with what its runs have cost if it was compiled to measure that. */
    PlanStep explain();
}
