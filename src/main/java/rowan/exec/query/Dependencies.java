package rowan.exec.query;

import java.util.HashSet;
import java.util.Set;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.ScalarFunction;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Source;

/** What a part of a plan, or an expression, reads. */
final class Dependencies {
    private final Set<Column> read = new HashSet<>();
    private final Set<Column> produced = new HashSet<>();
    private final Set<Integer> recursions = new HashSet<>();
    private boolean varies;

    private Dependencies() {}

    /** Whether a plan gives the same rows each time that one run of its statement opens it. */
    static boolean isFixed(Plan plan) {
        Dependencies found = new Dependencies();
        found.visit(plan);
        return !found.varies && found.produced.containsAll(found.read);
    }

    static Set<Column> columnsOf(Expr expr) {
        Dependencies found = new Dependencies();
        found.visit(expr);
        return found.read;
    }

    private Plan visit(Plan plan) {
        produced.addAll(plan.columns());
        if (plan instanceof Combination.Recursion recursion) {
            recursions.add(recursion.id());
        } else if (plan instanceof Source.WorkTable work) {
            varies |= !recursions.contains(work.recursion());
        }
        return plan.map(this::visit, this::visit);
    }

    private Expr visit(Expr expr) {
        if (expr instanceof Column column) {
            read.add(column);
        } else if (expr instanceof Expr.Call call) {
            varies |= call.function().stability() == ScalarFunction.Stability.VOLATILE;
        } else if (expr instanceof Expr.Subquery subquery) {
            varies |= subquery.query().isVolatile();
        }
        for (Expr operand : expr.operands()) {
            visit(operand);
        }
        return expr;
    }
}
