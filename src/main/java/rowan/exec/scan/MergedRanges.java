package rowan.exec.scan;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import rowan.table.IndexRange;
import rowan.table.TableLayout;

/** Ranges that may overlap, taken in the order in which they start, each less what those before it have covered. */
final class MergedRanges implements Ranges {
    private final RangeProduct[] products;
    private final boolean isBackward;
    private final PriorityQueue<RangeProduct> waiting;
    private final IndexRange range;
    private boolean isBeforeFirst;

    MergedRanges(RangeProduct[] products, TableLayout table, int index, boolean isBackward) {
        this.products = products;
        this.isBackward = isBackward;
        waiting = new PriorityQueue<>((a, b) -> a.current().compareStart(b.current(), isBackward));
        range = new IndexRange(table, index);
    }

    @Override
    public void start() {
        waiting.clear();
        for (RangeProduct product : products) {
            product.start();
            enqueue(product);
        }
        isBeforeFirst = true;
    }

    @Override
    public @Nullable IndexRange next() {
        RangeProduct first = waiting.poll();
        if (first == null) {
            return null;
        }
        if (isBeforeFirst) {
            isBeforeFirst = false;
            first.writeTo(range);
        } else {
            range.takeRest(first.current(), isBackward);
        }
        enqueue(first);
        return range;
    }

    /** A product's ranges share their bounds, so if one is empty then all are. */
    private void enqueue(RangeProduct product) {
        IndexRange following = product.next();
        if (following != null && !following.isEmpty()) {
            waiting.add(product);
        }
    }

    @Override
    public boolean isBackward() {
        return isBackward;
    }
}
