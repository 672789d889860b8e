package rowan.exec.change;

import rowan.exec.Executable;
import rowan.exec.query.Compiler;
import rowan.plan.Planner;
import rowan.plan.change.ChangePlan;
import rowan.plan.change.ChangePlanner;
import rowan.sql.ast.Change;

/** Makes a statement that changes rows ready to run. */
public final class Changes {
    private Changes() {}

    public static Executable compile(Change change, Planner planner, Compiler compiler, WriteEnvironment environment) {
        ChangePlan plan = ChangePlanner.plan(change, planner, environment.catalog());
        if (plan.action() instanceof ChangePlan.Insert insert) {
            return new Insert(plan, insert, compiler, environment);
        }
        return plan.action() instanceof ChangePlan.Update update
                ? new Update(plan, update, compiler, environment)
                : new Delete(plan, compiler, environment);
    }
}
