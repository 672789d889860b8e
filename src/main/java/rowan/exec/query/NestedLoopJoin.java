package rowan.exec.query;

import org.jspecify.annotations.Nullable;
import rowan.exec.Operator;
import rowan.exec.Rows;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.plan.tree.Join;
import rowan.plan.tree.Join.Kind;
import rowan.value.Cell;

/** Runs the right input for each left row. When that input is an index scan on the left row's values, this is an index join. */
final class NestedLoopJoin implements Operator {
    private final Kind kind;
    private final Operator left;
    private final Operator right;
    private final Cell[] rightCells;
    private final @Nullable Evaluator condition;
    private boolean isRightOpen;

    NestedLoopJoin(Join.NestedLoop node, Operator left, Operator right, Wiring wiring) {
        kind = node.kind();
        if (kind != Kind.INNER && kind != Kind.LEFT && kind != Kind.SEMI && kind != Kind.ANTI) {
            throw new IllegalArgumentException("a nested loop cannot be of the kind " + kind);
        }
        this.left = left;
        this.right = right;
        rightCells = wiring.cells(node.right().columns());
        condition = wiring.condition(node.condition());
    }

    @Override
    public void open() {
        left.open();
    }

    @Override
    public boolean next() {
        if (isRightOpen && nextMatch()) {
            return true;
        }
        while (left.next()) {
            isRightOpen = true;
            right.open();
            if (nextMatch() ? takeFirstMatch() : takeNoMatch()) {
                return true;
            }
        }
        return false;
    }

    private boolean nextMatch() {
        while (right.next()) {
            if (condition == null || condition.test()) {
                return true;
            }
        }
        closeRight();
        return false;
    }

    private boolean takeFirstMatch() {
        if (kind == Kind.SEMI || kind == Kind.ANTI) {
            closeRight();
        }
        return kind != Kind.ANTI;
    }

    private boolean takeNoMatch() {
        if (kind == Kind.LEFT) {
            Rows.setNull(rightCells);
        }
        return kind == Kind.LEFT || kind == Kind.ANTI;
    }

    private void closeRight() {
        isRightOpen = false;
        right.close();
    }

    @Override
    public void close() {
        closeRight();
        left.close();
    }
}
