package rowan.exec.change;

import java.util.List;
import rowan.exec.query.Compiler;
import rowan.plan.change.ChangePlan;

/** Runs {@code delete}. With no condition it frees whole pages, unless each row has to be seen to go. */
final class Delete extends KeyedChange {
    private final boolean clearsTable;

    Delete(ChangePlan plan, Compiler compiler, WriteEnvironment environment) {
        super("Delete", plan, List.of(), compiler, environment);
        clearsTable = plan.takesWholeTable() && !table.isParent() && !isAnalyzing();
    }

    @Override
    void changeRows() {
        if (clearsTable) {
            countChanged(table.clear());
        } else {
            super.changeRows();
        }
    }

    @Override
    void changeCurrentRow() {
        table.delete();
    }
}
