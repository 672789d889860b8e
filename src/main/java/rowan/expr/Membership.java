package rowan.expr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.expr.function.Decimals;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Timeline;

/** The nodes for {@code value in (items)}. The value is operand 0, and the items follow it. */
final class Membership {
    static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Membership() {}

    /** Tries each item in turn. */
    static final class Searched extends Evaluator {
        private final Family family;
        private final Evaluator[] operands;

        Searched(Family family, Evaluator[] operands) {
            this.family = family;
            this.operands = operands;
        }

        @Override
        protected Cell compute() {
            Cell value = operands[0].eval();
            if (value.isNull() && operands.length > 1) {
                return value;
            }
            boolean unknown = false;
            for (int i = 1; i < operands.length; i++) {
                Cell item = operands[i].eval();
                if (item.isNull()) {
                    unknown = true;
                } else if (Comparer.equal(family, value, item)) {
                    return out.setBoolean(true);
                }
            }
            return unknown ? out.setNull() : out.setBoolean(false);
        }
    }

    /** Looks the value up among items that are fixed for the run. */
    static final class Hashed extends Evaluator {
        private final Evaluator operand;
        private final Table table;
        private final Evaluator filledTable;

        Hashed(Evaluator operand, Table table, Evaluator filledTable) {
            this.operand = operand;
            this.table = table;
            this.filledTable = filledTable;
        }

        @Override
        protected Cell compute() {
            Cell value = operand.eval();
            if (value.isNull()) {
                return value;
            }
            Cell whenAbsent = filledTable.eval();
            return table.contains(value) ? out.setBoolean(true) : whenAbsent;
        }
    }

    /** A hash table of the items. Evaluating it fills it, and gives the answer for a value that is not there. */
    static final class Table extends Evaluator {
        private final Family family;
        private final Evaluator[] operands;
        private final @Nullable Cell[] items;

        Table(Family family, Evaluator[] operands) {
            this.family = family;
            this.operands = operands;
            items = new Cell[4 * Integer.highestOneBit(operands.length)];
        }

        @Override
        protected Cell compute() {
            Arrays.fill(items, null);
            out.setBoolean(false);
            for (int i = 1; i < operands.length; i++) {
                Cell item = operands[i].eval();
                if (item.isNull()) {
                    out.setNull();
                } else {
                    items[place(item)] = item;
                }
            }
            return out;
        }

        boolean contains(Cell value) {
            return items[place(value)] != null;
        }

        /** Where the value is, or else the free place where it belongs. */
        private int place(Cell value) {
            int mask = items.length - 1;
            int at = (int) ((hash(family, value) * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
            for (Cell item = items[at]; item != null && !Comparer.equal(family, item, value); item = items[at]) {
                at = (at + 1) & mask;
            }
            return at;
        }
    }

    /** Equal values hash alike: 1.0 and 1.00, 0.0 and -0.0, a month and 30 days. */
    static long hash(Family family, Cell value) {
        return switch (family) {
            case TEXT, BLOB -> hashBytes(value);
            case DECIMAL -> Decimals.hash(value);
            case DOUBLE -> Double.hashCode(value.getDouble() + 0.0);
            case INTERVAL -> value.months() * Timeline.MICROS_PER_MONTH + value.getLong();
            default -> value.getLong();
        };
    }

    private static long hashBytes(Cell value) {
        byte[] bytes = value.bytes();
        long hash = value.length();
        for (int i = value.offset(); i < value.offset() + value.length(); i++) {
            hash = (Long.rotateLeft(hash, 5) ^ bytes[i]) * GOLDEN_RATIO;
        }
        return hash;
    }
}
