package rowan.exec.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.expr.Evaluator;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Scan;
import rowan.table.RowCursor;
import rowan.table.RowFetcher;
import rowan.table.TableLayout;
import rowan.value.Cell;

/** Makes the operator for an access path. */
public final class Scans {
    private final Scan.Target target;
    private final TableLayout layout;
    private final Wiring wiring;
    /** By the table's column; null for those that are not read. */
    private final @Nullable Cell[] cells;

    private final @Nullable Evaluator filter;
    private final int[] deferred;

    private Scans(Scan.Target target, @Nullable Evaluator filter, int[] deferred, Wiring wiring) {
        this.target = target;
        this.layout = target.table().layout();
        this.wiring = wiring;
        this.filter = filter;
        this.deferred = deferred;
        cells = new Cell[layout.width()];
        for (Scan.Read read : target.reads()) {
            cells[read.position()] = wiring.cell(read.column());
        }
    }

    public static Operator of(Scan scan, Wiring wiring) {
        return new Scans(scan.target(), null, new int[0], wiring).operatorFor(scan);
    }

    /** A scan that gives only the rows that pass a filter, and decodes only the filter's columns of the others. */
    public static Operator filtered(Scan scan, Evaluator filter, Set<Column> filterColumns, Wiring wiring) {
        List<Scan.Read> reads = scan.target().reads();
        int[] others = new int[reads.size()];
        int count = 0;
        for (Scan.Read read : reads) {
            if (!filterColumns.contains(read.column())) {
                others[count++] = read.position();
            }
        }
        return new Scans(scan.target(), filter, Arrays.copyOf(others, count), wiring).operatorFor(scan);
    }

    private Operator operatorFor(Scan scan) {
        if (scan instanceof Scan.IndexUnion union) {
            return byPointers(union.probes());
        }
        if (!(scan instanceof Scan.IndexScan indexScan)) {
            return new CursorScan(rowCursor(0), null, filter, wiring.execution());
        }
        Scan.Probe probe = indexScan.probe();
        if (indexScan.fetch() == Scan.Fetch.SORTED_POINTERS) {
            return byPointers(List.of(probe));
        }
        int index = indexOf(probe);
        RowCursor cursor = switch (indexScan.fetch()) {
            case INDEX_ONLY -> RowCursor.indexOnly(layout, index, cells);
            case EACH_KEY_ONCE -> RowCursor.eachKeyOnce(layout, index, cells);
            default -> rowCursor(index);
        };
        return new CursorScan(cursor, rangesOf(probe, indexScan.backward()), filter, wiring.execution());
    }

    private RowCursor rowCursor(int index) {
        RowCursor cursor = RowCursor.of(layout, index, cells);
        if (deferred.length > 0) {
            cursor.defer(deferred);
        }
        return cursor;
    }

    private Operator byPointers(List<Scan.Probe> probes) {
        CursorScan[] entries = new CursorScan[probes.size()];
        for (int i = 0; i < entries.length; i++) {
            RowCursor cursor = RowCursor.indexOnly(layout, indexOf(probes.get(i)), new Cell[layout.width()]);
            entries[i] = new CursorScan(cursor, rangesOf(probes.get(i), false), null, wiring.execution());
        }
        RowFetcher rows = new RowFetcher(layout, cells);
        if (deferred.length > 0) {
            rows.defer(deferred);
        }
        return new SortedPointerScan(entries, rows, filter, wiring.execution());
    }

    private int indexOf(Scan.Probe probe) {
        return target.table().indexNumber(probe.index());
    }

    private Ranges rangesOf(Scan.Probe probe, boolean backward) {
        int index = indexOf(probe);
        RangeProduct[] products = new RangeProduct[probe.ranges().size()];
        for (int i = 0; i < products.length; i++) {
            products[i] = new RangeProduct(probe.ranges().get(i), layout, index, backward, wiring);
        }
        return products.length == 1 ? products[0] : new MergedRanges(products, layout, index, backward);
    }
}
