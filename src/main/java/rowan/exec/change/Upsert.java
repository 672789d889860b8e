package rowan.exec.change;

import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.exec.Execution;
import rowan.exec.query.Compiler;
import rowan.expr.Evaluator;
import rowan.plan.change.ChangePlan;
import rowan.plan.tree.Lists;
import rowan.table.RowCursor;
import rowan.value.Cell;

/** Carries out {@code on conflict}, for a row that an insert has found its key taken for. */
final class Upsert {
    private final GuardedTable table;
    private final LiveTable live;
    private final Execution execution;
    private final boolean renumbers;
    private final Evaluator condition;
    private final Evaluator[] values;
    private final Cell[] newValues;
    private final Cell[] assigned;
    /** Finds the key that the clause names, if it names one. */
    private final @Nullable KeyLookup lookup;

    private final Cell[] key;
    private final int keyIndex;

    Upsert(ChangePlan.OnConflict clause, GuardedTable table, LiveTable live, Compiler compiler) {
        this.table = table;
        this.live = live;
        execution = compiler.execution();
        renumbers = clause.renumbers();
        for (int position = 0; position < clause.existing().size(); position++) {
            compiler.bind(clause.existing().get(position), live.stored()[position]);
        }
        condition = compiler.compile(clause.condition());
        values = Lists.map(clause.values(), compiler::compile).toArray(new Evaluator[0]);
        newValues = Cell.array(values.length);
        assigned = new Key(table.definition(), clause.positions()).in(table.row());
        IndexDef index = clause.key();
        lookup = index == null ? null : new KeyLookup(live, index.positions(), execution);
        key = index == null ? new Cell[0] : new Key(table.definition(), index.positions()).in(table.row());
        keyIndex = index == null ? -1 : table.definition().indexNumber(index);
    }

    /** Deals with the proposed row, which ran into that index. Returns whether a row was updated. */
    boolean resolve(int violated, int token) {
        moveToConflict(violated);
        if (values.length == 0 || !condition.test()) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            newValues[i].set(values[i].eval());
        }
        table.copyStored();
        for (int i = 0; i < values.length; i++) {
            assigned[i].set(newValues[i]);
        }
        if (renumbers) {
            table.fillIdentity();
        }
        table.update(false, token);
        return true;
    }

    /** The row may conflict on the named key as well as on the one that was tried first, and then that counts. */
    private void moveToConflict(int violated) {
        if (lookup == null || violated == keyIndex) {
            live.writer().moveToConflict(execution.pager());
            return;
        }
        if (Key.hasNull(key)) {
            throw table.duplicate(violated);
        }
        try (RowCursor rows = lookup.open(key, false)) {
            if (!lookup.next(rows, key)) {
                throw table.duplicate(violated);
            }
            live.writer().moveTo(execution.pager(), rows.pointer());
        }
    }
}
