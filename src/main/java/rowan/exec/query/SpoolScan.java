package rowan.exec.query;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.RowFormat;
import rowan.sort.Spool;

/** Reads rows that another part of the plan has stored: those of a shared query, or a recursion's work table. */
final class SpoolScan implements Operator {
    private final Execution execution;
    private final Supplier<Spool> rows;
    private final RowFormat format;
    private Spool.@Nullable Reader reader;

    /** @param rows is asked at each opening */
    SpoolScan(Supplier<Spool> rows, RowFormat format, Execution execution) {
        this.rows = rows;
        this.format = format;
        this.execution = execution;
    }

    @Override
    public void open() {
        reader = rows.get().reader();
    }

    @Override
    public boolean next() {
        execution.tick();
        if (reader == null || !reader.next()) {
            return false;
        }
        format.read(reader);
        return true;
    }

    @Override
    public void close() {
        reader = null;
    }
}
