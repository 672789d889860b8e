package rowan.exec.change;

import org.jspecify.annotations.Nullable;
import rowan.exec.Execution;
import rowan.exec.query.Compiler;
import rowan.plan.change.ChangePlan;
import rowan.table.RowFetcher;
import rowan.table.RowRewriter;

/** Runs {@code update}. */
final class Update extends KeyedChange {
    private final boolean renumbers;
    private final Execution execution;
    private final @Nullable RowRewriter rewriter;
    private long rewritten;

    Update(ChangePlan plan, ChangePlan.Update update, Compiler compiler, WriteEnvironment environment) {
        super("Update", plan, update.positions(), compiler, environment);
        renumbers = update.renumbers();
        execution = compiler.execution();
        RowFetcher scan = sourceRows();
        boolean inPlace = plan.takesRowsOneByOne()
                && plan.returning().values().isEmpty()
                && !table.isAnyKeyAmong(update.positions());
        rewriter = inPlace && scan != null ? new RowRewriter(table.definition().layout(), scan, table.row()) : null;
    }

    @Override
    void changeRows() {
        rewritten = 0;
        super.changeRows();
        if (rewriter != null && rewritten > 0) {
            rewriter.finish(execution.pager(), rewritten);
        }
    }

    @Override
    boolean changesWhereItLies() {
        if (rewriter == null || !rewriter.load()) {
            return false;
        }
        assign();
        table.check();
        boolean fits = rewriter.store();
        rewritten += fits ? 1 : 0;
        return fits;
    }

    @Override
    void changeCurrentRow() {
        if (renumbers) {
            table.fillIdentity();
        }
        table.update(true, plan.token());
    }
}
