package rowan.exec.change;

import rowan.exec.query.Compiler;
import rowan.plan.change.ChangePlan;

/** Runs {@code update}. */
final class Update extends KeyedChange {
    private final boolean renumbers;

    Update(ChangePlan plan, ChangePlan.Update update, Compiler compiler, WriteEnvironment environment) {
        super("Update", plan, update.positions(), compiler, environment);
        renumbers = update.renumbers();
    }

    @Override
    void changeCurrentRow() {
        if (renumbers) {
            table.fillIdentity();
        }
        table.update(true, plan.token());
    }
}
