package rowan.exec.hash;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.Join;
import rowan.plan.tree.Join.Kind;
import rowan.plan.tree.Lists;
import rowan.sort.MemoryBudget;
import rowan.value.Cell;

/**
 * A join in rounds. Each builds a table of right rows, probes it with left rows, and then sweeps it for the right rows
 * that are given alone.
 *
 * <p>If the right input fits in memory there is one round. If not, both inputs are partitioned by key, and each pair of
 * partitions is joined in the same way. No hash can split the rows of one key, so when those do not fit they are taken
 * a tableful at a time, and the left partition is read once for each.
 */
public final class HashJoin implements Operator {
    private static final int DEEPEST_PARTITION = 4;

    private final Execution execution;
    private final Kind kind;
    private final KeyedInput left;
    private final KeyedInput right;
    private final Cell[] leftCells;
    private final Cell[] rightCells;
    private final @Nullable Evaluator condition;

    private final boolean givesOnlyLeft;
    private final boolean givesOnlyRight;
    private final boolean givesUnmatchedLeft;
    private final boolean givesUnmatchedRight;

    private final JoinTable table;
    private final MemoryBudget.Share memory;
    private final boolean isRightFixed;
    /** Whether the table holds the whole of a fixed right input, and so serves the next opening too. */
    private boolean isTableKept;

    /** Whether the right partition has rows that this round had no room for. */
    private boolean hasMoreRight;
    /** By their place in the partition, the left rows that matched in its earlier rounds. */
    private final BitSet matchedEarlier = new BitSet();

    private boolean isProbing;
    private boolean hasLeftRow;
    private boolean isLeftMatched;
    private int leftRowsRead;
    private int candidate;
    private int swept;

    /** @param isRightFixed whether the right input gives the same rows each time that a run opens it */
    public HashJoin(Join.Hash node, boolean isRightFixed, Wiring wiring) {
        execution = wiring.execution();
        kind = node.kind();
        left = new KeyedInput(node.left(), Lists.map(node.keys(), Join.Key::left), wiring);
        right = new KeyedInput(node.right(), Lists.map(node.keys(), Join.Key::right), wiring);
        leftCells = wiring.cells(node.left().columns());
        rightCells = wiring.cells(node.right().columns());
        condition = wiring.condition(node.condition());
        givesOnlyLeft = kind == Kind.SEMI || kind == Kind.ANTI;
        givesOnlyRight = kind == Kind.RIGHT_SEMI || kind == Kind.RIGHT_ANTI;
        givesUnmatchedLeft = kind == Kind.LEFT || kind == Kind.FULL || kind == Kind.ANTI;
        givesUnmatchedRight = kind == Kind.RIGHT || kind == Kind.FULL || kind == Kind.RIGHT_ANTI;
        table = new JoinTable(right.row());
        memory = execution.memory().newShare();
        this.isRightFixed = isRightFixed;
        if (isRightFixed) {
            execution.atEachEnd(this::dropTable);
        }
    }

    @Override
    public void open() {
        if (isTableKept) {
            table.matched().clear();
        } else {
            right.open();
            build();
            isTableKept = isRightFixed && !right.isSpilling();
        }
        if (right.isSpilling() || isWorthProbing()) {
            left.open();
        }
        startRound();
    }

    @Override
    public boolean next() {
        do {
            if (isProbing && probe()) {
                return true;
            }
            isProbing = false;
            if (sweep()) {
                return true;
            }
        } while (nextRound());
        return false;
    }

    private boolean isWorthProbing() {
        return table.rowCount() > 0 || givesUnmatchedLeft || !matchedEarlier.isEmpty();
    }

    /** Reads right rows into the table, or into partitions once they prove too many. */
    private void build() {
        table.clear();
        // Once left rows have met part of a partition, it is too late to split it.
        boolean maySplit = !hasMoreRight;
        hasMoreRight = false;
        boolean oneIsEnough = givesOnlyLeft && condition == null;
        while (!hasMoreRight && right.next()) {
            if (!givesUnmatchedRight && right.hasNullKey()) {
                continue;
            }
            if (right.isSpilling()) {
                right.spill();
            } else {
                table.add(right.key(), oneIsEnough);
                if (!memory.covers(table.memory())) {
                    overflow(maySplit);
                }
            }
        }
        table.link();
    }

    private void overflow(boolean maySplit) {
        if (right.depth() > 0 && (!maySplit || table.keyCount() == 1 || right.depth() == DEEPEST_PARTITION)) {
            hasMoreRight = true;
            return;
        }
        // The right input is still running, and counts on its cells.
        Cell[] cells = right.row().cells();
        Cell[] current = Cell.array(cells.length);
        Rows.assign(current, cells);
        for (int row = 0; row < table.rowCount(); row++) {
            execution.tick();
            table.load(row);
            right.spill();
        }
        Rows.assign(cells, current);
        dropTable();
    }

    /** Follows the right input into its partitions, if it has spilled, until one of them gives a table. */
    private void startRound() {
        while (right.isSpilling()) {
            left.startSpilling();
            while (left.next()) {
                if (givesUnmatchedLeft || !left.hasNullKey()) {
                    left.spill();
                }
            }
            nextPartition();
            build();
        }
        isProbing = isWorthProbing();
        hasLeftRow = false;
        leftRowsRead = 0;
        candidate = JoinTable.NONE;
        swept = 0;
    }

    private boolean nextRound() {
        if (hasMoreRight) {
            left.rewind();
        } else if (!nextPartition()) {
            return false;
        }
        build();
        startRound();
        return true;
    }

    private boolean nextPartition() {
        matchedEarlier.clear();
        left.nextPass();
        return right.nextPass();
    }

    private boolean probe() {
        while (true) {
            if (candidate != JoinTable.NONE && nextPair()) {
                return true;
            }
            if (hasLeftRow) {
                hasLeftRow = false;
                if (givesLeftRowAlone()) {
                    return true;
                }
            }
            if (!left.next()) {
                return false;
            }
            hasLeftRow = true;
            isLeftMatched = false;
            candidate = left.hasNullKey() ? JoinTable.NONE : table.first(left.key());
        }
    }

    /** Tries the left row's remaining candidates. Semi and anti joins only take note of matches, and give no pairs. */
    private boolean nextPair() {
        while (candidate != JoinTable.NONE) {
            execution.tick();
            int row = candidate;
            candidate = table.after(row);
            if (givesOnlyRight && table.matched().get(row)) {
                // With no condition, the left row that matched this one matched the rest of its chain too.
                candidate = condition == null ? JoinTable.NONE : candidate;
            } else if (matches(row)) {
                isLeftMatched = true;
                if (givesOnlyRight || givesUnmatchedRight) {
                    table.matched().set(row);
                }
                if (givesOnlyLeft) {
                    candidate = JoinTable.NONE;
                } else if (!givesOnlyRight) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean matches(int row) {
        if (condition != null || !(givesOnlyLeft || givesOnlyRight)) {
            table.load(row);
        }
        return condition == null || condition.test();
    }

    /** Whether the left row, having met all its candidates in this round, is given with no right row. */
    private boolean givesLeftRowAlone() {
        if (right.depth() > 0) {
            int place = leftRowsRead++;
            if (hasMoreRight) {
                if (isLeftMatched) {
                    matchedEarlier.set(place);
                }
                return false;
            }
            isLeftMatched |= matchedEarlier.get(place);
        }
        if (isLeftMatched) {
            return kind == Kind.SEMI;
        }
        if (givesUnmatchedLeft) {
            Rows.setNull(rightCells);
        }
        return givesUnmatchedLeft;
    }

    private boolean sweep() {
        if (!givesOnlyRight && !givesUnmatchedRight) {
            return false;
        }
        BitSet matched = table.matched();
        int row = givesUnmatchedRight ? matched.nextClearBit(swept) : matched.nextSetBit(swept);
        if (row < 0 || row >= table.rowCount()) {
            return false;
        }
        execution.tick();
        swept = row + 1;
        table.load(row);
        Rows.setNull(leftCells);
        return true;
    }

    @Override
    public void close() {
        if (!isTableKept) {
            dropTable();
        }
        hasMoreRight = false;
        matchedEarlier.clear();
        left.close();
        right.close();
    }

    private void dropTable() {
        isTableKept = false;
        table.clear();
        memory.release();
    }
}
