package rowan.exec.change;

import rowan.table.TableWriter;
import rowan.value.Cell;

/** Carries out {@code insert or replace}, for a row that an insert has found its key taken for. */
final class Replacement {
    private final GuardedTable table;
    private final ForeignKeys foreignKeys;
    private final LiveTable live;
    /** The new row, kept apart from the table's cells, which an action on the same table overwrites. */
    private final Cell[] proposed;

    Replacement(GuardedTable table, ForeignKeys foreignKeys) {
        this.table = table;
        this.foreignKeys = foreignKeys;
        live = foreignKeys.live(table.definition());
        proposed = Cell.array(table.row().length);
    }

    /** Deletes each row in the way. Their actions run at once, as later they would reach the new rows' children. */
    void resolve(int token) {
        table.expectMoreChanges();
        Cell[] row = table.row();
        for (int position = 0; position < row.length; position++) {
            proposed[position].copy(
                    row[position], table.definition().type(position).family());
        }
        do {
            live.writer().moveToConflict(foreignKeys.execution().pager());
            table.delete();
            foreignKeys.act();
            for (int position = 0; position < row.length; position++) {
                row[position].set(proposed[position]);
            }
        } while (table.tryInsert(token) != TableWriter.DONE);
    }
}
