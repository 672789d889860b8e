package rowan.engine;

import java.util.Collection;
import rowan.catalog.TableDef;
import rowan.storage.Pager;
import rowan.table.TableLayout;
import rowan.table.Tables;

/** The row counts that a plan was chosen for. The best plan for an empty table can be the worst for a full one. */
final class TableSizes {
    private static final int FACTOR = 4;
    /** Added to both counts, so that a tiny table is not planned anew for each few rows. */
    private static final int SLACK = 8;

    private final TableLayout[] tables;
    private final long[] rows;
    /** The last committed snapshot in which the sizes were found to be similar. */
    private long checkedVersion = -1;

    TableSizes(Collection<TableDef> used, Pager pager) {
        tables = new TableLayout[used.size()];
        rows = new long[used.size()];
        int i = 0;
        for (TableDef table : used) {
            tables[i] = table.layout();
            rows[i] = Tables.rowCount(pager, tables[i]) + SLACK;
            i++;
        }
    }

    boolean areSimilar(Pager pager) {
        boolean committed = !pager.isWriting();
        if (committed && pager.version() == checkedVersion) {
            return true;
        }
        for (int i = 0; i < tables.length; i++) {
            long now = Tables.rowCount(pager, tables[i]) + SLACK;
            if (now > rows[i] * FACTOR || rows[i] > now * FACTOR) {
                return false;
            }
        }
        if (committed) {
            checkedVersion = pager.version();
        }
        return true;
    }
}
