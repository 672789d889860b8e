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
        if (toGive > 0 && toSkip > 0) {
            toGive = input.skip(toSkip) < toSkip ? 0 : toGive;
            toSkip = 0;
        }
        return toGive-- > 0 && input.next();
    }

    @Override
    public void close() {
        input.close();
    }
}
