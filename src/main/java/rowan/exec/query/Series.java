package rowan.exec.query;

import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.Source;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;

/** {@code generate_series}. */
final class Series implements Operator {
    /** A day near the year 5000, which is halfway through the calendar. */
    private static final long MIDDLE_DAY = 1_100_000;

    private final Execution execution;
    private final Family family;
    private final Evaluator start;
    private final Evaluator stop;
    private final Evaluator successor;
    private final Cell current;
    private final Cell first = new Cell();
    private final Cell last = new Cell();

    /** 1 if the series rises, -1 if it falls, and 0 if a null empties it. */
    private int direction;

    private boolean hasStarted;

    Series(Source.Series node, Wiring wiring) {
        execution = wiring.execution();
        family = node.column().type().family();
        start = wiring.compile(node.start());
        stop = wiring.compile(node.stop());
        successor = wiring.compile(node.next());
        current = wiring.cell(node.column());
    }

    @Override
    public void open() {
        hasStarted = false;
        first.set(start.eval());
        last.set(stop.eval());
        direction = first.isNull() || last.isNull() ? 0 : findDirection();
    }

    private int findDirection() {
        current.set(first);
        Cell second = step();
        if (second == null) {
            // The first step leaves the type's range, so see which way a step goes from the middle of that.
            moveToMiddle();
            second = successor.eval();
        }
        if (second.isNull()) {
            return 0;
        }
        int order = Integer.signum(Ordering.compare(family, second, current));
        if (order == 0) {
            throw goesNowhere();
        }
        return order;
    }

    private void moveToMiddle() {
        switch (family) {
            case DATE -> current.setLong(MIDDLE_DAY);
            case TIMESTAMP -> current.setLong(MIDDLE_DAY * Value.MICROS_PER_DAY);
            case DECIMAL -> current.setDecimal(0, 0);
            default -> current.setLong(0);
        }
    }

    @Override
    public boolean next() {
        execution.tick();
        Cell value = hasStarted ? step() : first;
        if (direction == 0 || value == null || value.isNull() || compare(value, last) > 0) {
            return false;
        }
        if (hasStarted && compare(value, current) <= 0) {
            throw goesNowhere();
        }
        hasStarted = true;
        current.set(value);
        return true;
    }

    /** The value after the current one, or null if that is out of range. */
    private @Nullable Cell step() {
        try {
            return successor.eval();
        } catch (RowanException e) {
            if (e.state() == SqlState.NUMBER_OUT_OF_RANGE || e.state() == SqlState.DATETIME_OUT_OF_RANGE) {
                return null;
            }
            throw e;
        }
    }

    private int compare(Cell a, Cell b) {
        return direction * Ordering.compare(family, a, b);
    }

    private static RowanException goesNowhere() {
        return new RowanException(SqlState.INVALID_ARGUMENT, "the step of generate_series does not advance the series");
    }

    @Override
    public void close() {}
}
