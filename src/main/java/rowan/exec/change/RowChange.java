package rowan.exec.change;

import java.util.List;
import rowan.exec.Executable;
import rowan.exec.query.Compiler;
import rowan.exec.query.Meter;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.plan.OutputColumn;
import rowan.plan.change.ChangePlan;
import rowan.plan.explain.PlanStep;
import rowan.plan.tree.Lists;
import rowan.value.Cell;
import rowan.value.RowanException;

/**
 * The course of a statement that changes rows: it changes its own, then lets the foreign keys act and check. All that
 * happens as it opens. What it has to return waits in a spool, so no row is shown of a statement that fails.
 */
abstract sealed class RowChange implements Executable permits Insert, KeyedChange {
    final ChangePlan plan;
    final ForeignKeys foreignKeys;
    final GuardedTable table;

    private final String verb;
    private final Compiler compiler;
    private final WriteEnvironment environment;
    private final Meter meter;
    private final Evaluator[] returnedValues;
    private final Cell[] returnedRow;
    private final RowSpool returned;
    private final boolean returningMayFail;
    private long changedRows;

    RowChange(String verb, ChangePlan plan, boolean removesKeys, Compiler compiler, WriteEnvironment environment) {
        this.verb = verb;
        this.plan = plan;
        this.compiler = compiler;
        this.environment = environment;
        foreignKeys = new ForeignKeys(
                Lists.concat(List.of(plan.target()), plan.cascades()), removesKeys, environment.catalog(), compiler);
        table = foreignKeys.target();
        meter = compiler.meter();
        List<Expr> values = plan.returning().values();
        returnedValues = Lists.map(values, compiler::compile).toArray(new Evaluator[0]);
        returnedRow = Cell.array(values.size());
        // Text and blobs can be large enough to run out of memory, or to need a temporary file.
        returningMayFail = values.stream()
                .anyMatch(value ->
                        !(value instanceof Expr.Column) || value.type().family().isBytes());
        returned = new RowSpool(compiler.execution(), Lists.map(values, Expr::type));
    }

    /** Changes the statement's own rows, calling {@link #rowChanged} for each, and leaves the source closed. */
    abstract void changeRows();

    /** Frees what {@link #changeRows} took, whether or not it finished. */
    abstract void reset();

    @Override
    public final void open() {
        compiler.startRun();
        changedRows = 0;
        foreignKeys.start(environment.foreignKeys());
        meter.enter();
        try {
            changeRows();
            table.expectMoreChanges();
            foreignKeys.finish();
        } catch (RowanException e) {
            throw e.at(plan.token());
        } finally {
            reset();
            foreignKeys.reset();
            meter.leave();
        }
        meter.countRun();
        meter.countRows(changedRows);
    }

    /** To be called when it is known that the statement has one row at most to change. */
    final void expectOneRow() {
        if (!returningMayFail) {
            table.expectOneChange();
        }
    }

    final boolean isAnalyzing() {
        return meter.actuals() != null;
    }

    final void countChanged(long rows) {
        changedRows += rows;
    }

    /** Counts the row that is in the table's cells, and works out what is to be returned of it. */
    final void rowChanged() {
        countChanged(1);
        if (returnedRow.length > 0) {
            for (int i = 0; i < returnedRow.length; i++) {
                returnedRow[i].set(returnedValues[i].eval());
            }
            returned.add(returnedRow);
        }
    }

    @Override
    public final boolean next() {
        return returned.next(returnedRow);
    }

    @Override
    public final void close() {
        returned.clear();
    }

    @Override
    public final List<OutputColumn> columns() {
        return plan.returning().columns();
    }

    @Override
    public final Cell[] row() {
        return returnedRow;
    }

    @Override
    public final long changedRows() {
        return changedRows;
    }

    @Override
    public final PlanStep explain() {
        PlanStep input = compiler.explain(plan.source(), plan.estimates());
        return new PlanStep(verb, table.definition().name(), input.estimatedRows(), 0, meter.actuals(), List.of(input));
    }
}
