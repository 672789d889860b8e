package rowan.exec.change;

import java.util.List;
import rowan.exec.query.Compiler;
import rowan.plan.change.ChangePlan;

/** Runs {@code delete}. */
final class Delete extends KeyedChange {
    Delete(ChangePlan plan, Compiler compiler, WriteEnvironment environment) {
        super("Delete", plan, List.of(), compiler, environment);
    }

    @Override
    void changeCurrentRow() {
        table.delete();
    }
}
