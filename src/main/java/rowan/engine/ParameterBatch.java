package rowan.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sort.MemoryBudget;
import rowan.sort.Spool;
import rowan.storage.Store;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowEncoding;
import rowan.value.Slots;
import rowan.value.Type;

/**
 * The sets of parameter values that wait in a batch, as encoded rows in a spool.
 *
 * <p>Each row starts with the number of its signature: the types of its values, which seldom differ from the last row's.
 */
final class ParameterBatch {
    private static final long MEMORY_BYTES = 32 << 20;

    private final int[] slots;
    private final Spool spool;
    private final Spool.Reader reader;
    private final ByteSink record = new ByteSink();
    private final List<Signature> signatures = new ArrayList<>();
    private final Cell[] cells;
    private long[] counts = new long[0];
    private int done;

    private static final class Signature {
        final Type[] types;
        final RowEncoding encoding;

        Signature(Type[] types) {
            this.types = types;
            Family[] families = new Family[types.length];
            Arrays.setAll(families, i -> types[i].family());
            encoding = new RowEncoding(families);
        }
    }

    ParameterBatch(int[] slots, Store store) {
        this.slots = slots;
        spool = new Spool(store::temporaryFile, new MemoryBudget(MEMORY_BYTES).newShare());
        reader = spool.reader();
        cells = new Cell[slots.length];
    }

    void add(Slots values) {
        Signature last = signatures.isEmpty() ? null : signatures.get(signatures.size() - 1);
        if (last == null || !covers(last, values)) {
            last = signatureOf(values, last);
            signatures.add(last);
        }
        for (int i = 0; i < slots.length; i++) {
            cells[i] = values.cell(slots[i]);
        }
        last.encoding.write(record.clear().putInt(signatures.size() - 1), cells);
        spool.add(record);
    }

    /** An untyped null can be written under any type. */
    private boolean covers(Signature signature, Slots values) {
        for (int i = 0; i < slots.length; i++) {
            Type type = values.type(slots[i]);
            if (!type.equals(signature.types[i]) && !type.equals(Type.NULL)) {
                return false;
            }
        }
        return true;
    }

    private Signature signatureOf(Slots values, @Nullable Signature last) {
        Type[] types = new Type[slots.length];
        for (int i = 0; i < types.length; i++) {
            Type type = values.type(slots[i]);
            types[i] = last != null && type.equals(Type.NULL) ? last.types[i] : type;
        }
        return new Signature(types);
    }

    /** Puts the next set of values in the slots, or returns false after the last. */
    boolean loadNext(Slots values) {
        if (!reader.next()) {
            return false;
        }
        Signature signature = signatures.get(ByteSink.getInt(reader.bytes(), reader.offset()));
        signature.encoding.read(
                reader.bytes(), reader.offset() + Integer.BYTES, reader.length() - Integer.BYTES, cells);
        for (int i = 0; i < slots.length; i++) {
            values.fill(slots[i], cells[i].isNull() ? Type.NULL : signature.types[i]);
        }
        return true;
    }

    /** Notes how many rows the set of values that was last loaded has changed. */
    void count(long changedRows) {
        if (done == 0) {
            counts = new long[Math.toIntExact(spool.count())];
        }
        counts[done++] = changedRows;
    }

    /** The counts of the sets that have run. */
    long[] counts() {
        return Arrays.copyOf(counts, done);
    }

    void close() {
        spool.close();
    }
}
