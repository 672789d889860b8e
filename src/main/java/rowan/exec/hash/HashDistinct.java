package rowan.exec.hash;

import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.plan.tree.Stage;

/** Gives a row as soon as its key proves new. When memory is full, rows with unknown keys wait for a later pass. */
public final class HashDistinct implements Operator {
    private final KeyedInput input;
    private final KeyTable seen = new KeyTable();
    private final Admission admission;

    public HashDistinct(Stage.Distinct node, Wiring wiring) {
        input = new KeyedInput(node.input(), node.keys(), wiring);
        admission = new Admission(wiring.execution());
    }

    @Override
    public void open() {
        input.open();
    }

    @Override
    public boolean next() {
        do {
            while (input.next()) {
                if (seen.find(input.key()) != KeyTable.ABSENT) {
                    continue;
                }
                if (admission.allows(seen, 0)) {
                    seen.addMissed(input.key());
                    return true;
                }
                input.spill();
            }
            clear();
        } while (input.nextPass());
        return false;
    }

    @Override
    public void close() {
        clear();
        input.close();
    }

    private void clear() {
        seen.clear();
        admission.reset();
    }
}
