package rowan.exec.query;

import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.plan.tree.Stage;

final class Limit implements Operator {
    private final Operator input;
    private final Slice slice;
    private long toSkip;
    private long toGive;

    Limit(Stage.Limit node, Wiring wiring) {
        input = wiring.compile(node.input());
        slice = new Slice(node.slice(), wiring);
    }

    @Override
    public void open() {
        toGive = slice.count();
        toSkip = slice.offset();
        if (toGive > 0) {
            input.open();
        }
    }

    @Override
    public boolean next() {
        while (toGive > 0 && input.next()) {
            if (toSkip == 0) {
                toGive--;
                return true;
            }
            toSkip--;
        }
        return false;
    }

    @Override
    public void close() {
        input.close();
    }
}
