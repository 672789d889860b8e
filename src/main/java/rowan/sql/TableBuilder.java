package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.SelectItem;
import rowan.sql.ast.TableRef;
import rowan.sql.ast.TableRef.JoinKind;
import rowan.sql.generated.RowanParser.JoinConditionContext;
import rowan.sql.generated.RowanParser.JoinContext;
import rowan.sql.generated.RowanParser.JoinedTableContext;
import rowan.sql.generated.RowanParser.TableContext;
import rowan.sql.generated.RowanParser.TablesContext;
import rowan.value.Names;

/** Builds the tables and joins of a {@code from} clause. */
final class TableBuilder {
    private final Leaves leaves;

    TableBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    List<TableRef> tables(TablesContext context) {
        List<TableRef> tables = new ArrayList<>();
        for (JoinedTableContext table : context.joinedTable()) {
            tables.add(joined(table));
        }
        return List.copyOf(tables);
    }

    /** A join, and all that stands to the right of it so far. */
    private record Step(
            JoinContext join, TableRef right, @Nullable JoinConditionContext condition) {
        boolean isOpen() {
            return condition == null && join.NATURAL() == null && join.CROSS() == null;
        }
    }

    /** A condition closes the nearest join that lacks one, and the joins after that one nest inside it. */
    private TableRef joined(JoinedTableContext context) {
        TableRef first = table(context.table());
        List<Step> steps = new ArrayList<>();
        for (JoinContext join : context.join()) {
            steps.add(new Step(join, table(join.table()), null));
            for (JoinConditionContext condition : join.joinCondition()) {
                int closed = closedBy(condition, steps);
                Step step = steps.get(closed);
                List<Step> nested = steps.subList(closed + 1, steps.size());
                TableRef right = leftToRight(step.right, nested);
                nested.clear();
                steps.set(closed, new Step(step.join, right, condition));
            }
        }
        return leftToRight(first, steps);
    }

    /** With no open join, a cross join takes a condition, as in SQLite. */
    private int closedBy(JoinConditionContext condition, List<Step> steps) {
        int last = steps.size() - 1;
        for (int i = last; i >= 0; i--) {
            if (steps.get(i).isOpen()) {
                return i;
            }
        }
        if (steps.get(last).condition != null) {
            throw leaves.error(condition, "every join before this has its condition already")
                    .withHint("put \"and\" between the conditions of one join");
        }
        return last;
    }

    private TableRef leftToRight(TableRef first, List<Step> steps) {
        TableRef result = first;
        for (Step step : steps) {
            JoinContext join = step.join;
            JoinConditionContext condition = step.condition;
            JoinKind kind = kind(join);
            boolean natural = join.NATURAL() != null;
            if (natural && (condition != null || join.CROSS() != null)) {
                throw leaves.error(join, "a natural join cannot have \"on\" or \"using\", or be a cross join");
            }
            if (kind != JoinKind.INNER && !natural && condition == null) {
                throw leaves.error(join, "an outer join needs \"on\" or \"using\"");
            }
            Expression on = condition == null ? null : ExpressionBuilder.optional(condition.expression());
            List<Name> using = condition == null ? List.of() : leaves.names(condition.names());
            result = new TableRef.Join(kind, result, step.right, natural, on, using, leaves.at(join));
        }
        return result;
    }

    private static JoinKind kind(JoinContext join) {
        if (join.FULL() != null) {
            return JoinKind.FULL;
        }
        return join.LEFT() != null ? JoinKind.LEFT : join.RIGHT() != null ? JoinKind.RIGHT : JoinKind.INNER;
    }

    private TableRef table(TableContext context) {
        int at = leaves.at(context);
        Name name = leaves.queries().alias(context.alias());
        TableRef.Alias alias = name == null ? null : new TableRef.Alias(name, leaves.names(context.names()));
        if (context.tableName() != null) {
            return new TableRef.Named(leaves.tableName(context.tableName()), alias, at);
        }
        if (context.subquery() != null) {
            return new TableRef.Derived(
                    leaves.queries().subquery(context.subquery()), context.LATERAL() != null, alias, at);
        }
        if (context.name() != null) {
            String function = Names.fold(leaves.name(context.name()).text());
            return new TableRef.Function(function, ExpressionBuilder.list(context.expressions()), alias, at);
        }
        TableRef inner = joined(context.joinedTable());
        if (alias == null) {
            return inner;
        }
        List<SelectItem> all = List.of(new SelectItem.Star(null, at));
        Query query = new Query.Select(false, List.of(), all, List.of(inner), null, List.of(), null, List.of(), at);
        return new TableRef.Derived(query, false, alias, at);
    }
}
