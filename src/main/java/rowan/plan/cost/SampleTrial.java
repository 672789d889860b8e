package rowan.plan.cost;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.ExprCompiler;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.Value;

/** Runs a condition on one column over a sample of that column. */
final class SampleTrial implements ExprCompiler.Inputs {
    private final Cell value = new Cell();

    private SampleTrial() {}

    /** The share of the values that pass. It is never 0, since a sample can miss a few rows. */
    static double share(Expr condition, List<Cell> sample, Slots slots, double ifFailing) {
        SampleTrial trial = new SampleTrial();
        int passed = 0;
        try {
            ExprCompiler compiler = new ExprCompiler(slots, trial);
            Evaluator test = compiler.compile(condition);
            compiler.startRun();
            for (Cell cell : sample) {
                trial.value.set(cell);
                passed += test.test() ? 1 : 0;
            }
        } catch (RowanException reportedWhenRun) {
            return ifFailing;
        }
        return sample.isEmpty() ? ifFailing : Math.max(passed, 0.3) / sample.size();
    }

    @Override
    public Cell cell(Expr.Column column) {
        return value;
    }

    @Override
    public Evaluator subquery(Expr.Subquery subquery) {
        throw new IllegalArgumentException("a condition with a subquery is not tried on a sample");
    }

    @Override
    public long now() {
        return Value.toMicros(LocalDateTime.now(ZoneId.systemDefault()));
    }
}
