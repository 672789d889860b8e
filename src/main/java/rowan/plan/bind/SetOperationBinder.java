package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;
import rowan.sql.ast.Query;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.SqlState;
import rowan.value.Type;

/** Binds {@code union}, {@code intersect} and {@code except}, whose operands must agree column by column. */
final class SetOperationBinder {
    private final Binder binder;
    private final Query.SetOperation operation;
    private final Origin origin;

    SetOperationBinder(Binder binder, Query.SetOperation operation) {
        this.binder = binder;
        this.operation = operation;
        this.origin = new Origin(operation.token());
    }

    Relation combine(List<Relation> operands) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        List<String> names = operands.get(0).names();
        List<Type> types = commonTypes(operands);
        List<Plan> plans = Lists.map(operands, operand -> converted(binder, operand.plan(), types, origin));
        if (operation.operator() == Query.SetOperator.UNION) {
            Plan all = new Combination.Append(newColumns(binder, names, types), plans);
            return Relation.named(
                    operation.all() ? all : new Stage.Distinct(all, List.copyOf(all.columns()), false), names);
        }
        boolean intersect = operation.operator() == Query.SetOperator.INTERSECT;
        Plan plan = plans.get(0);
        for (Plan right : plans.subList(1, plans.size())) {
            binder.descend(origin.token());
            plan = new Combination.SetOperation(
                    intersect, operation.all(), newColumns(binder, names, types), plan, right);
        }
        binder.ascend(plans.size() - 1);
        return Relation.named(plan, names);
    }

    List<Type> commonTypes(List<Relation> operands) {
        String name = Names.fold(operation.operator().name());
        int width = operands.get(0).fields().size();
        for (Relation operand : operands) {
            if (operand.fields().size() != width) {
                String message = "the queries of " + name + " must have as many columns as each other, not " + width
                        + " and " + operand.fields().size();
                throw Binder.error(SqlState.SYNTAX_ERROR, message, origin.token());
            }
        }
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int position = i;
            List<Expr> values = Lists.map(operands, operand -> valueAt(operand.plan(), position));
            types.add(binder.typing.commonType(values, "column " + (i + 1) + " of " + name, origin));
        }
        return types;
    }

    /** A column of the plan, or the literal behind it, since a string literal converts where a string does not. */
    private static Expr valueAt(Plan plan, int position) {
        if (plan instanceof Stage.Project project) {
            Expr value = project.assignments().get(position).value();
            if (Exprs.isLiteral(value)) {
                return value;
            }
        }
        return plan.columns().get(position);
    }

    /** The plan with each column converted to the family of its type. */
    static Plan converted(Binder binder, Plan plan, List<Type> types, Origin origin) {
        List<Column> columns = plan.columns();
        List<Assignment> assignments = new ArrayList<>();
        boolean changed = false;
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Family family = column.type().family();
            if (family == types.get(i).family() || family == Family.NULL) {
                assignments.add(Assignment.keep(column));
            } else {
                Expr value = binder.typing.convert(valueAt(plan, i), types.get(i), origin);
                assignments.add(new Assignment(binder.newColumn(column.name(), types.get(i)), value));
                changed = true;
            }
        }
        return changed ? new Stage.Project(plan, assignments) : plan;
    }

    static List<Column> newColumns(Binder binder, List<String> names, List<Type> types) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            columns.add(binder.newColumn(names.get(i), types.get(i)));
        }
        return columns;
    }
}
