package rowan.exec.change;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.exec.Execution;
import rowan.exec.query.Compiler;
import rowan.plan.change.RowRules;
import rowan.table.RowCursor;
import rowan.table.TableLayout;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Holds rows that are already stored to constraints: to new ones, or to foreign keys that have been off. */
public final class Audit {
    private Audit() {}

    /** Fails unless every row of every table has its parents. */
    public static void foreignKeys(Execution execution, Catalog catalog) {
        for (TableDef table : catalog.tables()) {
            for (ForeignKeyDef key : table.foreignKeys()) {
                foreignKey(execution, catalog, table, key);
            }
        }
    }

    public static void foreignKey(Execution execution, Catalog catalog, TableDef child, ForeignKeyDef key) {
        ForeignKeys keys = new ForeignKeys(List.of(), false, catalog, new Compiler(execution, false));
        Reference reference = keys.reference(child, key);
        Cell[] values = Cell.array(key.columns().size());
        @Nullable Cell[] row = new Cell[child.columns().size()];
        for (int i = 0; i < values.length; i++) {
            row[key.columns().get(i)] = values[i];
        }
        try {
            forEachRow(execution, child, row, () -> {
                if (!reference.isSatisfied(values)) {
                    throw reference.orphan(values);
                }
            });
            keys.finish();
        } finally {
            keys.reset();
        }
    }

    /** Fails unless every row passes the table's {@code not null} and {@code check} constraints. */
    public static void rows(Execution execution, RowRules rules) {
        Compiler compiler = new Compiler(execution, false);
        RowChecks checks = new RowChecks(rules, compiler);
        compiler.startRun();
        forEachRow(execution, rules.table(), checks.row(), checks::check);
    }

    /** Runs the work with each of a table's rows in the cells, in the order of its primary key. */
    public static void forEachRow(Execution execution, TableDef table, @Nullable Cell[] cells, Runnable work) {
        try (RowCursor rows = RowCursor.of(table.layout(), TableLayout.PRIMARY, cells)) {
            rows.open(execution.pager(), null, false);
            while (rows.next()) {
                execution.tick();
                work.run();
            }
        }
    }

    /** The error of a key, given as a cell for each of the index's columns, that two rows have. */
    public static RowanException duplicate(TableDef table, IndexDef index, Cell[] key) {
        String kind = index.primary() ? "primary key" : index.isConstraint() ? "unique constraint" : "unique index";
        String message = "duplicate key " + new Key(table, index.positions()).describe(key) + " violates " + kind + " "
                + index.name() + " of table " + table.name();
        return new RowanException(SqlState.UNIQUE_VIOLATION, message);
    }
}
