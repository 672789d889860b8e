package rowan.exec.query;

import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Stage;
import rowan.value.Cell;

/** A lone {@code count(*)}, for which a scan can count a page's rows without reading them. */
final class RowCount implements Operator {
    private final Operator input;
    private final Cell count;
    private boolean isGiven;

    RowCount(Stage.Aggregate node, Wiring wiring) {
        input = wiring.compile(node.input());
        count = wiring.cell(node.aggregations().get(0).column());
    }

    static boolean serves(Stage.Aggregate node) {
        if (!node.keys().isEmpty() || node.aggregations().size() != 1) {
            return false;
        }
        Aggregation only = node.aggregations().get(0);
        return only.call().function().name().equals("count")
                && only.call().arguments().isEmpty()
                && Exprs.isTrue(only.filter());
    }

    @Override
    public void open() {
        isGiven = false;
        input.open();
        count.setLong(input.skip(Long.MAX_VALUE));
        input.close();
    }

    @Override
    public boolean next() {
        boolean isFirst = !isGiven;
        isGiven = true;
        return isFirst;
    }

    @Override
    public void close() {
        input.close();
    }
}
