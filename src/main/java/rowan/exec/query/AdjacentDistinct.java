package rowan.exec.query;

import rowan.exec.KeyFormat;
import rowan.exec.LastKey;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.plan.tree.Stage;

/** {@code distinct} where equal keys arrive together, so that only the last one need be remembered. */
final class AdjacentDistinct implements Operator {
    private final Operator input;
    private final KeyFormat key;
    private final LastKey last = new LastKey();

    AdjacentDistinct(Stage.Distinct node, Wiring wiring) {
        input = wiring.compile(node.input());
        key = new KeyFormat(node.keys(), wiring);
    }

    @Override
    public void open() {
        input.open();
    }

    @Override
    public boolean next() {
        while (input.next()) {
            if (last.changesTo(key.evaluate())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        last.forget();
        key.release();
        input.close();
    }
}
