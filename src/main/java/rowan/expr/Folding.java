package rowan.expr;

import java.time.LocalDateTime;
import java.time.ZoneId;
import rowan.value.Cell;
import rowan.value.Slots;
import rowan.value.Value;

/** Evaluates an expression while planning, by the same nodes that would evaluate it in a run. */
public final class Folding {
    private Folding() {}

    /** The value of an expression that has no column or subquery. The plan is then tied to its slots' values. */
    public static Value evaluate(Expr expr, Slots slots) {
        readSlots(expr, slots);
        ExprCompiler compiler = new ExprCompiler(slots, new NoRow());
        Evaluator evaluator = compiler.compile(expr);
        compiler.startRun();
        return Value.read(expr.type(), evaluator.eval());
    }

    private static void readSlots(Expr expr, Slots slots) {
        if (expr instanceof Expr.Slot slot) {
            slots.read(slot.index());
        }
        for (Expr operand : expr.operands()) {
            readSlots(operand, slots);
        }
    }

    private static final class NoRow implements ExprCompiler.Inputs {
        private long now;

        @Override
        public Cell cell(Expr.Column column) {
            throw new IllegalArgumentException("column " + column.name() + " has no value while planning");
        }

        @Override
        public Evaluator subquery(Expr.Subquery subquery) {
            throw new IllegalArgumentException("a subquery has no value while planning");
        }

        @Override
        public long now() {
            if (now == 0) {
                now = Value.toMicros(LocalDateTime.now(ZoneId.systemDefault()));
            }
            return now;
        }
    }
}
