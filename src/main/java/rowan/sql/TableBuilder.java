package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.SelectItem;
import rowan.sql.ast.TableRef;
import rowan.sql.ast.TableRef.JoinKind;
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

    private TableRef joined(JoinedTableContext context) {
        TableRef result = table(context.table());
        for (JoinContext join : context.join()) {
            JoinKind kind = kind(join);
            boolean natural = join.NATURAL() != null;
            boolean hasCondition = join.ON() != null || join.USING() != null;
            if (natural && (hasCondition || join.CROSS() != null)) {
                throw leaves.error(join, "a natural join cannot have \"on\" or \"using\", or be a cross join");
            }
            if (kind != JoinKind.INNER && !natural && !hasCondition) {
                throw leaves.error(join, "an outer join needs \"on\" or \"using\"");
            }
            Expression on = ExpressionBuilder.optional(join.expression());
            result = new TableRef.Join(
                    kind, result, table(join.table()), natural, on, leaves.names(join.names()), leaves.at(join));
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
