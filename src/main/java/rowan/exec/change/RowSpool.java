package rowan.exec.change;

import java.util.List;
import rowan.exec.Execution;
import rowan.sort.Spool;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowEncoding;
import rowan.value.Type;

/** Values that wait their turn, in memory or in a temporary file. Each row of them may come with a primary key. */
final class RowSpool {
    private static final ByteSink NO_KEY = new ByteSink(0);

    private final Execution execution;
    private final Spool spool;
    private final Spool.Reader reader;
    private final RowEncoding encoding;
    private ByteSink record = new ByteSink();
    private int keyOffset;
    private int keyLength;

    RowSpool(Execution execution, List<Type> types) {
        this.execution = execution;
        spool = execution.newSpool();
        reader = spool.reader();
        Family[] families = new Family[types.size()];
        for (int i = 0; i < families.length; i++) {
            families[i] = types.get(i).family();
        }
        encoding = new RowEncoding(families);
    }

    void add(Cell[] values) {
        add(NO_KEY, values);
    }

    void add(ByteSink primaryKey, Cell[] values) {
        encoding.write(record.clear().putVarint(primaryKey.length()).put(primaryKey), values);
        spool.add(record);
    }

    long count() {
        return spool.count();
    }

    boolean isEmpty() {
        return count() == 0;
    }

    /** Moves to the next row. Its text is a view, which lasts until the next call. */
    boolean next() {
        execution.tick();
        if (!reader.next()) {
            return false;
        }
        keyLength = ByteSink.getVarint(reader.bytes(), reader.offset());
        keyOffset = reader.offset() + ByteSink.varintSize(keyLength);
        return true;
    }

    boolean next(Cell[] into) {
        boolean found = next();
        if (found) {
            read(into);
        }
        return found;
    }

    void read(Cell[] into) {
        int start = keyOffset + keyLength;
        encoding.read(reader.bytes(), start, reader.offset() + reader.length() - start, into);
    }

    /** Makes the table's row with the current primary key its current row. */
    boolean find(GuardedTable table) {
        return table.find(reader.bytes(), keyOffset, keyLength);
    }

    void clear() {
        if (!isEmpty()) {
            spool.close();
            reader.rewind();
            // A plan may be kept for long, and should not hold on to the room that one huge value took.
            record = record.array().length > 1 << 16 ? new ByteSink() : record;
        }
    }
}
