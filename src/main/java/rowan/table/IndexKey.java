package rowan.table;

import org.jspecify.annotations.Nullable;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.KeyEncoding;
import rowan.value.Limits;
import rowan.value.RowDecoder;
import rowan.value.Type;

/** Turns rows into the keys of one index, and keys back into values. */
final class IndexKey {
    private final KeyColumn[] columns;
    private final Type[] types;
    private final Family[] families;
    /** The key columns of a stored row, in key order. */
    private final Cell[] stored;

    private final RowDecoder decoder;

    IndexKey(TableLayout table, IndexLayout index) {
        columns = index.key().toArray(new KeyColumn[0]);
        types = new Type[columns.length];
        families = new Family[columns.length];
        stored = new Cell[columns.length];
        @Nullable Cell[] byColumn = new Cell[table.width()];
        for (int part = 0; part < columns.length; part++) {
            int column = columns[part].column();
            types[part] = table.type(column);
            families[part] = types[part].family();
            Cell earlier = byColumn[column];
            stored[part] = earlier != null ? earlier : new Cell();
            byColumn[column] = stored[part];
        }
        decoder = new RowDecoder(table.families(), byColumn);
    }

    IndexKey(TableLayout table, int index) {
        this(table, table.indexes().get(index));
    }

    /** The number of columns in the key. */
    int size() {
        return columns.length;
    }

    boolean isDescending(int part) {
        return columns[part].descending();
    }

    void writePart(ByteSink out, int part, Cell value) {
        boolean descending = isDescending(part);
        KeyEncoding.write(out, families[part], value, descending, !descending);
    }

    /** Appends the key of a row that is about to be stored. */
    void write(ByteSink out, Cell[] row) {
        int start = out.length();
        for (int part = 0; part < columns.length; part++) {
            writePart(out, part, row[columns[part].column()]);
        }
        checkLength(out.length() - start);
    }

    /** Appends the key of a stored row. */
    ByteSink write(ByteSink out, StoredRow row) {
        row.decode(decoder);
        for (int part = 0; part < columns.length; part++) {
            writePart(out, part, stored[part]);
        }
        return out;
    }

    static void checkLength(int keyLength) {
        if (keyLength > Limits.KEY_BYTES) {
            throw Limits.exceeded("an index key of " + keyLength + " bytes", Limits.KEY_BYTES);
        }
    }

    boolean hasNull(Cell[] row) {
        for (KeyColumn column : columns) {
            if (row[column.column()].isNull()) {
                return true;
            }
        }
        return false;
    }

    /** Decodes a key's first columns, one into each cell. Returns whether any of them is null. */
    boolean read(byte[] key, int offset, Cell[] parts) {
        boolean hasNull = false;
        int at = offset;
        for (int part = 0; part < parts.length; part++) {
            at = KeyEncoding.read(key, at, types[part], isDescending(part), parts[part]);
            hasNull |= parts[part].isNull();
        }
        return hasNull;
    }
}
