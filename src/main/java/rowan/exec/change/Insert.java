package rowan.exec.change;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.exec.Operator;
import rowan.exec.query.Compiler;
import rowan.plan.change.ChangePlan;
import rowan.table.TableWriter;
import rowan.value.Cell;
import rowan.value.RowanException;

/** Adds rows as its source gives them, unless the source reads the same table: then it takes them all first. */
final class Insert extends RowChange {
    private final Operator source;
    private final Cell[] sourceCells;
    private final List<Integer> rowTokens;
    private final @Nullable RowSpool collected;
    private final @Nullable Upsert upsert;
    private final @Nullable Replacement replacement;

    Insert(ChangePlan plan, ChangePlan.Insert insert, Compiler compiler, WriteEnvironment environment) {
        super("Insert", plan, removesKeys(insert), compiler, environment);
        source = compiler.compile(plan.source());
        sourceCells = compiler.cells(plan.source().columns());
        rowTokens = insert.rowTokens();
        collected = insert.readsTarget()
                ? new RowSpool(compiler.execution(), table.definition().types())
                : null;
        ChangePlan.OnConflict clause = insert.onConflict();
        replacement = clause != null && clause.replaces() ? new Replacement(table, foreignKeys) : null;
        upsert = clause != null && !clause.replaces()
                ? new Upsert(clause, table, foreignKeys.live(table.definition()), compiler)
                : null;
    }

    private static boolean removesKeys(ChangePlan.Insert insert) {
        return insert.onConflict() != null && insert.onConflict().changesRows();
    }

    @Override
    void changeRows() {
        source.open();
        if (collected != null) {
            while (source.next()) {
                collected.add(sourceCells);
            }
            source.close();
        }
        if (rowTokens.size() == 1) {
            expectOneRow();
        }
        for (long number = 0; nextRow(); number++) {
            int token = number < rowTokens.size() ? rowTokens.get((int) number) : plan.token();
            try {
                insertRow(token);
            } catch (RowanException e) {
                throw e.at(token);
            }
        }
        source.close();
    }

    private boolean nextRow() {
        Cell[] row = table.row();
        if (collected != null) {
            return collected.next(row);
        }
        if (!source.next()) {
            return false;
        }
        for (int position = 0; position < row.length; position++) {
            row[position].set(sourceCells[position]);
        }
        return true;
    }

    private void insertRow(int token) {
        int violated = table.tryInsert(token);
        if (violated == TableWriter.DONE) {
            rowChanged();
        } else if (replacement != null) {
            replacement.resolve(token);
            rowChanged();
        } else if (upsert == null) {
            throw table.duplicate(violated);
        } else if (upsert.resolve(violated, token)) {
            rowChanged();
        }
    }

    @Override
    void reset() {
        source.close();
        if (collected != null) {
            collected.clear();
        }
    }
}
