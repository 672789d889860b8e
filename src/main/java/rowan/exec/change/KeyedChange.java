package rowan.exec.change;

import java.util.Arrays;
import java.util.List;
import rowan.catalog.IndexColumn;
import rowan.exec.query.Compiler;
import rowan.expr.Expr;
import rowan.plan.change.ChangePlan;
import rowan.plan.tree.Lists;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.KeyEncoding;

/**
 * Changes rows that exist, in two passes. The first runs the source to its end, and collects each row's primary key
 * and new values. The second finds each row by its key and changes it. So the source sees the table as it was, meets no
 * row twice, and holds no record pointer while rows move.
 */
abstract sealed class KeyedChange extends RowChange permits Update, Delete {
    private final List<IndexColumn> keyColumns;
    private final ByteSink key = new ByteSink();
    private final Cell[] sourceValues;
    private final RowSpool collected;
    /** Where the collected values go: the assigned cells of the table's row, then the carried ones. */
    private final Cell[] destinations;

    KeyedChange(String verb, ChangePlan plan, List<Integer> assigned, Compiler compiler, WriteEnvironment environment) {
        super(verb, plan, true, compiler, environment);
        keyColumns = table.definition().trees().get(0).columns();
        sourceValues = Arrays.copyOfRange(sourceCells, keyColumns.size(), sourceCells.length);
        List<Expr.Column> columns = Lists.concat(
                Lists.map(assigned, plan.target().row()::get), plan.returning().carried());
        destinations = compiler.cells(columns);
        collected = new RowSpool(compiler.execution(), Lists.map(columns, Expr::type));
    }

    /** Changes the table's current row. Its cells hold the new values. */
    abstract void changeCurrentRow();

    @Override
    final void changeRows() {
        source.open();
        while (source.next()) {
            collected.add(primaryKey(), sourceValues);
        }
        source.close();
        while (collected.next()) {
            if (collected.find(table)) {
                collected.read(destinations);
                changeCurrentRow();
                rowChanged();
            }
        }
        table.finishUpdates();
    }

    private ByteSink primaryKey() {
        key.clear();
        for (int i = 0; i < keyColumns.size(); i++) {
            IndexColumn column = keyColumns.get(i);
            boolean descending = column.descending();
            KeyEncoding.write(
                    key, table.definition().type(column.column()).family(), sourceCells[i], descending, !descending);
        }
        return key;
    }

    @Override
    final void reset() {
        collected.clear();
    }
}
