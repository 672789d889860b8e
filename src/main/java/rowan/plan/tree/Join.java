package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;

/** Pairs the rows of two inputs. A pair matches when the condition is true of it. */
public sealed interface Join extends Plan {
    Kind kind();

    Plan left();

    Plan right();

    Expr condition();

    enum Kind {
        INNER,
        /** Also gives each left row that has no match, with nulls on the right. */
        LEFT,
        RIGHT,
        FULL,
        /** Each left row that has a match, once. */
        SEMI,
        /** Each left row that has no match. */
        ANTI,
        /** Each right row that has a match, once. */
        RIGHT_SEMI,
        RIGHT_ANTI;

        /** The kind that gives the same rows with the inputs swapped. */
        public Kind mirrored() {
            return switch (this) {
                case LEFT -> RIGHT;
                case RIGHT -> LEFT;
                case SEMI -> RIGHT_SEMI;
                case RIGHT_SEMI -> SEMI;
                case ANTI -> RIGHT_ANTI;
                case RIGHT_ANTI -> ANTI;
                default -> this;
            };
        }
    }

    @Override
    default List<Column> columns() {
        return switch (kind()) {
            case SEMI, ANTI -> left().columns();
            case RIGHT_SEMI, RIGHT_ANTI -> right().columns();
            default -> Lists.concat(left().columns(), right().columns());
        };
    }

    @Override
    default List<Plan> inputs() {
        return List.of(left(), right());
    }

    /**
     * Runs the right input anew for each left row, whose columns it may use, as an index scan does. It keeps the left
     * input's order, and is inner, left, semi or anti.
     */
    record NestedLoop(Kind kind, Plan left, Plan right, Expr condition) implements Join {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new NestedLoop(kind, onInput.apply(left), onInput.apply(right), onExpression.apply(condition));
        }
    }

    /** Two expressions of one family, one over each input, that a match needs to be equal and not null. */
    record Key(Expr left, Expr right) {
        /** The same key, for a join whose inputs have changed places. */
        @SuppressWarnings("ArgumentSelectionDefectChecker")
        public Key mirrored() {
            return new Key(right, left);
        }
    }

    /**
     * Builds a hash table of the right input, and probes it with each left row. With no keys, every pair is tried. Its
     * order is not set, since it may spill.
     */
    record Hash(Kind kind, Plan left, Plan right, List<Key> keys, Expr condition) implements Join {
        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new Hash(
                    kind,
                    onInput.apply(left),
                    onInput.apply(right),
                    Lists.map(keys, key -> new Key(onExpression.apply(key.left), onExpression.apply(key.right))),
                    onExpression.apply(condition));
        }
    }
}
