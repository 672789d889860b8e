package rowan.exec.change;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexColumn;
import rowan.exec.Operator;
import rowan.exec.query.Compiler;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.plan.change.ChangePlan;
import rowan.plan.change.KeyedRow;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Scan;
import rowan.table.RowFetcher;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.KeyEncoding;

/**
 * Changes rows that exist, in two passes. The first runs the source to its end, and collects each row's primary key
 * and new values. The second finds each row by its key and changes it. So the source sees the table as it was, meets no
 * row twice, and holds no record pointer while rows move.
 *
 * <p>A {@link KeyedRow} takes one pass, and so does a row that can be updated where it lies, except under {@code explain analyze}, which measures each step of the source.
 */
abstract sealed class KeyedChange extends RowChange permits Update, Delete {
    private final Operator source;
    private final boolean onePass;
    private final List<IndexColumn> keyColumns;
    private final Evaluator[] keyValues;
    private final ByteSink key = new ByteSink();
    private final Cell[] sourceValues;
    private final RowSpool collected;
    /** Where the source's values go: the assigned cells of the table's row, then the carried ones. */
    private final Cell[] destinations;

    KeyedChange(String verb, ChangePlan plan, List<Integer> assigned, Compiler compiler, WriteEnvironment environment) {
        super(verb, plan, true, compiler, environment);
        keyColumns = table.definition().trees().get(0).columns();
        List<Expr.Column> sourceColumns = plan.source().columns();
        KeyedRow only = isAnalyzing() ? null : plan.keyedRow();
        onePass = only != null;
        if (only != null) {
            for (Scan.Read read : only.reads()) {
                compiler.bind(read.column(), table.stored()[read.position()]);
            }
        }
        source = compiler.compile(only != null ? only.rest() : plan.source());
        List<? extends Expr> keyParts = only != null ? only.key() : sourceColumns.subList(0, keyColumns.size());
        keyValues = Lists.map(keyParts, (Expr part) -> compiler.compile(part)).toArray(new Evaluator[0]);
        sourceValues = Arrays.copyOfRange(compiler.cells(sourceColumns), keyColumns.size(), sourceColumns.size());
        List<Expr.Column> columns = Lists.concat(
                Lists.map(assigned, plan.target().row()::get), plan.returning().carried());
        destinations = compiler.cells(columns);
        collected = new RowSpool(compiler.execution(), Lists.map(columns, Expr::type));
    }

    /** Changes the table's current row. Its cells hold the new values. */
    abstract void changeCurrentRow();

    /** Tries to change the source's row without moving it or changing an index, and returns whether it did. */
    boolean changesWhereItLies() {
        return false;
    }

    final @Nullable RowFetcher sourceRows() {
        return source.storedRows();
    }

    /** Copies the source's values into the table's row. */
    final void assign() {
        for (int i = 0; i < destinations.length; i++) {
            destinations[i].set(sourceValues[i]);
        }
    }

    @Override
    void changeRows() {
        if (onePass) {
            changeOnlyRow();
        } else {
            collectThenChange();
        }
        table.finishUpdates();
    }

    private void collectThenChange() {
        source.open();
        while (source.next()) {
            if (changesWhereItLies()) {
                countChanged(1);
            } else {
                collected.add(primaryKey(), sourceValues);
            }
        }
        source.close();
        if (collected.count() == 1 && changedRows() == 0) {
            expectOneRow();
        }
        while (collected.next()) {
            if (collected.find(table)) {
                collected.read(destinations);
                changeCurrentRow();
                rowChanged();
            }
        }
    }

    private void changeOnlyRow() {
        ByteSink wanted = primaryKey();
        source.open();
        if (table.find(wanted.array(), 0, wanted.length()) && source.next()) {
            assign();
            expectOneRow();
            changeCurrentRow();
            rowChanged();
        }
        source.close();
    }

    private ByteSink primaryKey() {
        key.clear();
        for (int i = 0; i < keyValues.length; i++) {
            IndexColumn column = keyColumns.get(i);
            boolean descending = column.descending();
            KeyEncoding.write(
                    key,
                    table.definition().type(column.column()).family(),
                    keyValues[i].eval(),
                    descending,
                    !descending);
        }
        return key;
    }

    @Override
    final void reset() {
        source.close();
        collected.clear();
    }
}
