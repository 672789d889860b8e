package rowan.engine;

import java.util.List;
import rowan.sort.MemoryBudget;
import rowan.sort.Spool;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowEncoding;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Rows that have been copied out of the database, to memory or past a few megabytes to a temporary file. */
final class SpooledRows implements Rows {
    private static final long MEMORY_BYTES = 8 << 20;

    private final Lanes lanes;
    private final Spool spool;
    private final Spool.Reader reader;
    private final RowEncoding encoding;
    private final ByteSink record = new ByteSink();
    private final Cell[] row;
    private boolean remembered;
    private boolean closed;

    SpooledRows(List<ResultColumn> columns, Lanes lanes) {
        Family[] families = new Family[columns.size()];
        for (int i = 0; i < families.length; i++) {
            families[i] = columns.get(i).type().family();
        }
        this.lanes = lanes;
        spool = new Spool(lanes.store()::temporaryFile, new MemoryBudget(MEMORY_BYTES).newShare());
        reader = spool.reader();
        encoding = new RowEncoding(families);
        row = Cell.array(families.length);
    }

    void add(Cell[] cells) {
        encoding.write(record.clear(), cells);
        spool.add(record);
        if (!remembered && spool.spilled()) {
            remembered = true;
            lanes.remember(this);
        }
    }

    /** Adds a row of text columns. */
    void add(String... texts) {
        for (int i = 0; i < row.length; i++) {
            row[i].setString(texts[i]);
        }
        add(row);
    }

    @Override
    public boolean next() {
        if (closed) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the connection is closed");
        }
        if (!reader.next()) {
            return false;
        }
        encoding.read(reader.bytes(), reader.offset(), reader.length(), row);
        return true;
    }

    @Override
    public Cell[] row() {
        return row;
    }

    @Override
    public void close() {
        closed = true;
        spool.close();
        if (remembered) {
            lanes.forget(this);
        }
    }
}
