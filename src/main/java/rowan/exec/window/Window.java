package rowan.exec.window;

import rowan.exec.KeyFormat;
import rowan.exec.LastKey;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.plan.tree.Stage;
import rowan.plan.tree.WindowCall;
import rowan.value.Cell;

/** Stores its sorted input a partition at a time, then gives those rows again with the functions' columns filled. */
public final class Window implements Operator {
    private final Operator input;
    private final Cell[] inputCells;
    private final KeyFormat partitionKey;
    private final KeyFormat orderKey;
    private final LastKey lastPartition = new LastKey();
    private final LastKey lastOrder = new LastKey();

    private final Partition partition;
    private final Position position;
    private final WindowFunction[] functions;

    /** The input's current row, which starts the next partition, while its cells are lent to this one's rows. */
    private final Cell[] ahead;

    private boolean hasRowAhead;

    public Window(Stage.Window node, Wiring wiring) {
        input = wiring.compile(node.input());
        RowFormat row = wiring.format(node.input().columns());
        inputCells = row.cells();
        ahead = Cell.array(inputCells.length);
        partitionKey = new KeyFormat(node.partition(), wiring);
        orderKey = KeyFormat.ordered(node.order(), wiring);
        partition = new Partition(row, wiring.execution());
        position = new Position(partition);
        functions = new WindowFunction[node.calls().size()];
        for (int i = 0; i < functions.length; i++) {
            functions[i] = functionFor(node.calls().get(i), node, wiring);
        }
    }

    private WindowFunction functionFor(WindowCall call, Stage.Window node, Wiring wiring) {
        if (call instanceof WindowCall.Aggregated aggregated) {
            Frame frame = new Frame(aggregated.frame(), node.order(), position, wiring);
            return new FrameAggregate(aggregated.aggregation(), frame, partition, wiring);
        }
        WindowCall.Positional positional = (WindowCall.Positional) call;
        Frame frame = new Frame(positional.frame(), node.order(), position, wiring);
        return new PositionalFunction(positional, frame, position, wiring);
    }

    @Override
    public void open() {
        position.reset();
        input.open();
        readWithinPartition();
    }

    @Override
    public boolean next() {
        while (!position.advance()) {
            if (!hasRowAhead) {
                return false;
            }
            readPartition();
        }
        for (WindowFunction function : functions) {
            function.compute();
        }
        position.load();
        return true;
    }

    private void readPartition() {
        Rows.assign(inputCells, ahead);
        partition.clear();
        lastOrder.forget();
        do {
            partition.add(lastOrder.changesTo(orderKey.evaluate()));
        } while (readWithinPartition());
        partition.finish();
        position.reset();
        for (WindowFunction function : functions) {
            function.startPartition();
        }
    }

    /** Reads a row, and returns whether it is in the same partition as the one before. */
    private boolean readWithinPartition() {
        hasRowAhead = input.next();
        if (!hasRowAhead) {
            input.close();
            return false;
        }
        if (lastPartition.changesTo(partitionKey.evaluate())) {
            Rows.assign(ahead, inputCells);
            return false;
        }
        return true;
    }

    @Override
    public void close() {
        input.close();
        for (WindowFunction function : functions) {
            function.close();
        }
        lastPartition.forget();
        lastOrder.forget();
        partitionKey.release();
        orderKey.release();
        partition.clear();
    }
}
