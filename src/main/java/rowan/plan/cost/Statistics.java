package rowan.plan.cost;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import rowan.catalog.TableDef;
import rowan.storage.Pager;
import rowan.table.Tables;

/**
 * A connection's samples of columns. A column is sampled when a plan first asks about it, and again once a fifth of its
 * table has changed. Nothing is stored in the database, so nothing there can go stale.
 */
public final class Statistics {
    private static final int MOST_SAMPLES = 200;
    private static final int STALE_AFTER_ONE_IN = 5;

    private record Entry(TableDef table, long changes, ColumnSample sample) {}

    /** By table id and column, least recently used first. */
    private final Map<Long, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    /** Makes the next plans sample afresh. */
    public void forget() {
        entries.clear();
    }

    ColumnSample sample(Pager pager, TableDef table, int column) {
        long key = ((long) table.id() << Integer.SIZE) | column;
        long changes = Tables.changeCount(pager, table.layout());
        Entry entry = entries.get(key);
        if (entry == null || isStale(entry, table, changes)) {
            entry = new Entry(table, changes, ColumnSample.take(pager, table, column));
            entries.put(key, entry);
            if (entries.size() > MOST_SAMPLES) {
                Iterator<Long> oldest = entries.keySet().iterator();
                oldest.next();
                oldest.remove();
            }
        }
        return entry.sample;
    }

    private static boolean isStale(Entry entry, TableDef table, long changes) {
        return entry.table.header() != table.header()
                || !entry.table.types().equals(table.types())
                || Math.abs(changes - entry.changes) * STALE_AFTER_ONE_IN > entry.sample.tableRows();
    }
}
