package rowan.exec.scan;

import org.jspecify.annotations.Nullable;
import rowan.btree.RecordPointer;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.expr.Evaluator;
import rowan.sort.Sorter;
import rowan.table.RowFetcher;
import rowan.value.ByteSink;

/**
 * Gathers the record pointers that one or more indexes give, and sorts them before it fetches any row. So each data
 * page is read once, and a row that several indexes find comes once.
 */
final class SortedPointerScan implements Operator {
    private final Execution execution;
    private final CursorScan[] indexes;
    private final RowFetcher rows;
    private final @Nullable Evaluator filter;
    private final Sorter pointers;
    private final ByteSink key = new ByteSink();
    private final ByteSink noPayload = new ByteSink(0);
    private long previous;

    SortedPointerScan(CursorScan[] indexes, RowFetcher rows, @Nullable Evaluator filter, Execution execution) {
        this.execution = execution;
        this.indexes = indexes;
        this.rows = rows;
        this.filter = filter;
        pointers = execution.newSorter();
    }

    @Override
    public void open() {
        for (CursorScan index : indexes) {
            index.open();
            while (index.next()) {
                pointers.add(key.clear().putLong(index.pointer()), noPayload);
            }
            index.close();
        }
        pointers.sort();
        previous = RecordPointer.NONE;
        rows.open(execution.pager());
    }

    @Override
    public boolean next() {
        while (pointers.next()) {
            execution.tick();
            long pointer = ByteSink.getLong(pointers.bytes(), pointers.keyOffset());
            if (pointer == previous) {
                continue;
            }
            previous = pointer;
            rows.fetch(pointer);
            if (filter == null) {
                return true;
            }
            if (filter.test()) {
                rows.readDeferred();
                return true;
            }
        }
        return false;
    }

    @Override
    public RowFetcher storedRows() {
        return rows;
    }

    @Override
    public void close() {
        for (CursorScan index : indexes) {
            index.close();
        }
        rows.close();
        pointers.close();
    }
}
