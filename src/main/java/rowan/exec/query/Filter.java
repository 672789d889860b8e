package rowan.exec.query;

import rowan.exec.Operator;
import rowan.expr.Evaluator;

final class Filter implements Operator {
    private final Operator input;
    private final Evaluator condition;

    Filter(Operator input, Evaluator condition) {
        this.input = input;
        this.condition = condition;
    }

    @Override
    public void open() {
        input.open();
    }

    @Override
    public boolean next() {
        while (input.next()) {
            if (condition.test()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        input.close();
    }
}
