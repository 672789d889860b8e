package rowan.exec.window;

import java.util.Locale;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.WindowCall;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The window functions that go by a row's place: ranks, and the values of other rows. */
final class PositionalFunction implements WindowFunction {
    private final WindowCall.Function function;
    private final Evaluator[] arguments;
    private final Frame frame;
    private final Position position;
    private final Partition partition;
    private final Cell result;

    PositionalFunction(WindowCall.Positional call, Frame frame, Position position, Wiring wiring) {
        function = call.function();
        arguments = new Evaluator[call.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = wiring.compile(call.arguments().get(i));
        }
        this.frame = frame;
        this.position = position;
        partition = position.partition();
        result = wiring.cell(call.column());
    }

    @Override
    public void startPartition() {
        frame.startPartition();
    }

    @Override
    public void compute() {
        switch (function) {
            case ROW_NUMBER -> result.setLong(position.row() + 1);
            case RANK -> result.setLong(position.groupStart() + 1);
            case DENSE_RANK -> result.setLong(position.group() + 1);
            case PERCENT_RANK -> result.setDouble(position.groupStart() / (double) Math.max(1, partition.size() - 1));
            case CUME_DIST -> result.setDouble(position.groupEnd() / (double) partition.size());
            case NTILE -> computeTile();
            case LAG -> computeNeighbour(-1);
            case LEAD -> computeNeighbour(1);
            case FIRST_VALUE, LAST_VALUE, NTH_VALUE -> computeFromFrame();
        }
    }

    /** When the rows do not divide evenly, the first tiles have one more. */
    private void computeTile() {
        long tiles = positiveArgument(0);
        if (tiles == 0) {
            result.setNull();
            return;
        }
        long smallSize = partition.size() / tiles;
        long largeTiles = partition.size() % tiles;
        long row = position.row();
        boolean isInLargeTile = row < largeTiles * (smallSize + 1);
        result.setLong(1 + (isInLargeTile ? row / (smallSize + 1) : (row - largeTiles) / smallSize));
    }

    private void computeNeighbour(int direction) {
        position.load();
        Cell distance = arguments[1].eval();
        if (distance.isNull()) {
            result.setNull();
            return;
        }
        // If this overflows, it wraps round to a negative number, which is outside the partition as it should be.
        long row = position.row() + direction * distance.getLong();
        if (row >= 0 && row < partition.size()) {
            takeValueAt(row);
        } else {
            result.set(arguments[2].eval());
        }
    }

    private void computeFromFrame() {
        frame.follow();
        long size = frame.end() - frame.start();
        long place = switch (function) {
            case FIRST_VALUE -> 1;
            case LAST_VALUE -> size;
            default -> positiveArgument(1);
        };
        if (place >= 1 && place <= size) {
            takeValueAt(frame.start() + place - 1);
        } else {
            result.setNull();
        }
    }

    private void takeValueAt(long row) {
        partition.load(row);
        result.set(arguments[0].eval());
    }

    /** The argument's value for the current row, or 0 for null. */
    private long positiveArgument(int index) {
        position.load();
        Cell value = arguments[index].eval();
        if (value.isNull()) {
            return 0;
        }
        if (value.getLong() <= 0) {
            String name = function.name().toLowerCase(Locale.ROOT);
            throw new RowanException(
                    SqlState.INVALID_ARGUMENT, name + " needs a number above zero, but got " + value.getLong());
        }
        return value.getLong();
    }
}
