package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Change;
import rowan.sql.ast.Change.Assignment;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.SelectItem;
import rowan.sql.generated.RowanParser.AssignmentContext;
import rowan.sql.generated.RowanParser.AssignmentsContext;
import rowan.sql.generated.RowanParser.DataStatementContext;
import rowan.sql.generated.RowanParser.DeleteContext;
import rowan.sql.generated.RowanParser.InsertContext;
import rowan.sql.generated.RowanParser.OnConflictContext;
import rowan.sql.generated.RowanParser.ReturningContext;
import rowan.sql.generated.RowanParser.UpdateContext;

/** Builds {@code insert}, {@code update} and {@code delete}. */
final class ChangeBuilder {
    private final Leaves leaves;
    private final QueryBuilder queries;

    ChangeBuilder(Leaves leaves) {
        this.leaves = leaves;
        queries = leaves.queries();
    }

    Change change(DataStatementContext context) {
        Query.CommonTables with = queries.commonTables(context.commonTables());
        if (context.insert() != null) {
            return insert(with, context.insert());
        }
        return context.update() != null ? update(with, context.update()) : delete(with, context.delete());
    }

    private Change insert(Query.CommonTables with, InsertContext context) {
        return new Change.Insert(
                with,
                leaves.tableName(context.tableName()),
                leaves.optionalName(context.name()),
                leaves.names(context.names()),
                context.OVERRIDING() != null,
                context.query() == null ? null : queries.query(context.query()),
                onConflict(context),
                returning(context.returning()));
    }

    private Change.@Nullable OnConflict onConflict(InsertContext insert) {
        OnConflictContext context = insert.onConflict();
        boolean replaces = insert.REPLACE() != null;
        if (replaces || insert.IGNORE() != null) {
            if (context != null) {
                throw leaves.error(context, "an insert that says replace or ignore cannot also say on conflict");
            }
            return new Change.OnConflict(List.of(), null, List.of(), null, replaces, leaves.at(insert));
        }
        if (context == null) {
            return null;
        }
        return new Change.OnConflict(
                leaves.names(context.names()),
                leaves.optionalName(context.name()),
                context.assignments() == null ? List.of() : assignments(context.assignments()),
                QueryBuilder.where(context.where()),
                false,
                leaves.at(context));
    }

    private Change update(Query.CommonTables with, UpdateContext context) {
        return new Change.Update(
                with,
                leaves.tableName(context.tableName()),
                queries.alias(context.alias()),
                assignments(context.assignments()),
                queries.tables(context.tables()),
                QueryBuilder.where(context.where()),
                returning(context.returning()));
    }

    private Change delete(Query.CommonTables with, DeleteContext context) {
        return new Change.Delete(
                with,
                leaves.tableName(context.tableName()),
                queries.alias(context.alias()),
                queries.tables(context.tables()),
                QueryBuilder.where(context.where()),
                returning(context.returning()));
    }

    private List<Assignment> assignments(AssignmentsContext context) {
        List<Assignment> assignments = new ArrayList<>();
        for (AssignmentContext assignment : context.assignment()) {
            Expression value = assignment.expression().tree;
            if (assignment.name() != null) {
                assignments.add(new Assignment(leaves.name(assignment.name()), value));
                continue;
            }
            List<Name> columns = leaves.names(assignment.names());
            if (value instanceof Expression.Subquery && columns.size() > 1) {
                throw Unsupported.refuse("assignments of one subquery to several columns")
                        .withHint("use update ... from")
                        .at(value.token());
            }
            List<Expression> values = value instanceof Expression.Row row ? row.items() : List.of(value);
            if (values.size() != columns.size()) {
                throw leaves.error(assignment, "the columns and their values differ in number");
            }
            for (int i = 0; i < columns.size(); i++) {
                assignments.add(new Assignment(columns.get(i), values.get(i)));
            }
        }
        return List.copyOf(assignments);
    }

    private List<SelectItem> returning(@Nullable ReturningContext context) {
        return context == null ? List.of() : queries.items(context.selectItems(), true);
    }
}
