package rowan.exec.hash;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.KeyFormat;
import rowan.exec.Operands;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.expr.Expr;
import rowan.plan.tree.Plan;
import rowan.sort.MemoryBudget;
import rowan.sort.Spool;
import rowan.value.ByteSink;

/**
 * The input of a hashing operator, read in passes.
 *
 * <p>The first pass reads the input itself. A row for which there is no room is {@link #spill}ed to the partition that
 * its key's hash picks, and each partition is then read in a pass of its own, which may spill in turn with another hash
 * function. So all the spilled rows of a key come in one pass, in their first order. Two inputs that start spilling in
 * the same passes go through matching partitions in step.
 */
final class KeyedInput {
    private static final int PARTITION_BITS = 5;
    private static final int PARTITION_BUFFER_BYTES = 48 << 10;

    private final Execution execution;
    private final Operator input;
    private final KeyFormat key;
    private final RowFormat row;
    private final MemoryBudget.Share account;

    private final Deque<Partition> waiting = new ArrayDeque<>();
    private @Nullable Partition reading;
    private Partition @Nullable [] writing;

    /** {@code depth} says how many times its rows have been partitioned. */
    private record Partition(Spool rows, Spool.Reader reader, int depth) {}

    KeyedInput(Plan plan, List<? extends Expr> keys, Wiring wiring) {
        execution = wiring.execution();
        input = wiring.compile(plan);
        key = new KeyFormat(keys, wiring);
        row = wiring.format(plan.columns()).followedBy(key.operands().computed());
        account = execution.memory().newShare();
    }

    void open() {
        input.open();
    }

    /** Moves to the next row of this pass. */
    boolean next() {
        if (reading != null) {
            return nextSpilled(reading.reader);
        }
        if (input.next()) {
            key.evaluate();
            return true;
        }
        input.close();
        return false;
    }

    private boolean nextSpilled(Spool.Reader reader) {
        execution.tick();
        if (!reader.next()) {
            return false;
        }
        row.read(reader);
        key.encode();
        return true;
    }

    ByteSink key() {
        return key.key();
    }

    Operands keyValues() {
        return key.operands();
    }

    boolean hasNullKey() {
        return Rows.hasNull(key.operands().cells());
    }

    /** All that makes up a row, its key included. */
    RowFormat row() {
        return row;
    }

    /** How many times the rows of this pass have been partitioned. */
    int depth() {
        return reading == null ? 0 : reading.depth;
    }

    /** Whether this pass has begun to spill. */
    boolean isSpilling() {
        return writing != null;
    }

    /** Makes this pass's partitions, unless it has them already. */
    void startSpilling() {
        partitions();
    }

    /** Puts the row in the cells off until a later pass. */
    void spill() {
        ByteSink bytes = row.write();
        long hash = KeyTable.hash(key.encode(), depth() + 1);
        partitions()[(int) (hash >>> (Long.SIZE - PARTITION_BITS))].rows.add(bytes);
        account.countSpilled(bytes.length());
    }

    private Partition[] partitions() {
        if (writing == null) {
            Partition[] made = new Partition[1 << PARTITION_BITS];
            for (int i = 0; i < made.length; i++) {
                Spool rows = new Spool(execution.temporaryFiles(), new MemoryBudget(PARTITION_BUFFER_BYTES).newShare());
                made[i] = new Partition(rows, rows.reader(), depth() + 1);
            }
            writing = made;
        }
        return writing;
    }

    /** Starts this pass again. It must not be the first. */
    void rewind() {
        if (reading == null) {
            throw new IllegalStateException("only a partition can be read again");
        }
        reading.reader.rewind();
    }

    /** Moves on to a partition that has not been read, if there is one. */
    boolean nextPass() {
        if (writing != null) {
            for (Partition written : writing) {
                waiting.push(written);
            }
            writing = null;
        }
        if (reading != null) {
            reading.rows.close();
        }
        reading = waiting.poll();
        return reading != null;
    }

    void close() {
        input.close();
        do {
            nextPass();
        } while (reading != null);
        key.release();
        row.release();
    }
}
