package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.RuleContext;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.Query.SetOperator;
import rowan.sql.ast.SelectItem;
import rowan.sql.ast.SortKey;
import rowan.sql.ast.TableRef;
import rowan.sql.ast.Window;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.AliasContext;
import rowan.sql.generated.RowanParser.CommonTableContext;
import rowan.sql.generated.RowanParser.CommonTablesContext;
import rowan.sql.generated.RowanParser.LimitContext;
import rowan.sql.generated.RowanParser.NamedWindowContext;
import rowan.sql.generated.RowanParser.OrderByContext;
import rowan.sql.generated.RowanParser.OrderedQueryContext;
import rowan.sql.generated.RowanParser.QueryContext;
import rowan.sql.generated.RowanParser.QueryTermContext;
import rowan.sql.generated.RowanParser.RowContext;
import rowan.sql.generated.RowanParser.SelectContext;
import rowan.sql.generated.RowanParser.SelectItemContext;
import rowan.sql.generated.RowanParser.SelectItemsContext;
import rowan.sql.generated.RowanParser.SetOperatorContext;
import rowan.sql.generated.RowanParser.SortKeyContext;
import rowan.sql.generated.RowanParser.SubqueryContext;
import rowan.sql.generated.RowanParser.TablesContext;
import rowan.sql.generated.RowanParser.ValuesContext;
import rowan.sql.generated.RowanParser.WhereContext;
import rowan.value.Value;

/** Builds queries. */
final class QueryBuilder {
    private final Leaves leaves;

    QueryBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    static @Nullable Expression where(@Nullable WhereContext context) {
        return context == null ? null : context.expression().tree;
    }

    static boolean isSameOperator(SetOperatorContext a, SetOperatorContext b) {
        return a.start.getType() == b.start.getType() && (a.ALL() == null) == (b.ALL() == null);
    }

    Query subquery(SubqueryContext context) {
        return query(context.query());
    }

    Query query(QueryContext context) {
        return query(context.commonTables(), context.orderedQuery());
    }

    Query query(@Nullable CommonTablesContext with, OrderedQueryContext body) {
        Query query = ordered(body);
        return with == null ? query : new Query.With(commonTables(with), query, leaves.at(with));
    }

    Query.CommonTables commonTables(@Nullable CommonTablesContext context) {
        if (context == null) {
            return Query.CommonTables.NONE;
        }
        List<Query.CommonTable> tables = new ArrayList<>();
        for (CommonTableContext table : context.commonTable()) {
            tables.add(new Query.CommonTable(
                    leaves.name(table.name()), leaves.names(table.names()), subquery(table.subquery())));
        }
        return new Query.CommonTables(context.RECURSIVE() != null, List.copyOf(tables));
    }

    private Query ordered(OrderedQueryContext context) {
        Query body = context.getChildCount() == 1 ? context.queryTerm(0).tree : combined(context);
        LimitContext limit = context.limit();
        if (context.orderBy() == null && limit == null && context.offset() == null) {
            return body;
        }
        Expression skip = context.offset() == null ? null : context.offset().expression().tree;
        if (limit != null && limit.COMMA() != null) {
            if (skip != null) {
                throw leaves.error(context.offset(), "the offset is given twice");
            }
            skip = limit.expression(0).tree;
        }
        Expression count = limit == null ? null : count(limit);
        return new Query.Ordered(body, sortKeys(context.orderBy()), count, skip, leaves.at(context));
    }

    private @Nullable Expression count(LimitContext context) {
        if (context.LIMIT() != null) {
            return ExpressionBuilder.optional(context.expression(context.COMMA() == null ? 0 : 1));
        }
        return context.value() == null
                ? new Expression.Constant(Value.ofLong(1), false, leaves.at(context))
                : new ExpressionBuilder(leaves).value(context.value());
    }

    /** Applies {@code intersect} first, and then the other set operators. */
    private Query combined(OrderedQueryContext context) {
        List<QueryTermContext> terms = context.queryTerm();
        List<SetOperatorContext> operators = context.setOperator();
        List<Query> operands = new ArrayList<>();
        for (QueryTermContext term : terms) {
            operands.add(term.tree);
        }
        List<Query> intersections = new ArrayList<>();
        List<SetOperatorContext> others = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= operators.size(); i++) {
            if (i == operators.size() || operators.get(i).INTERSECT() == null) {
                intersections.add(leftToRight(operands.subList(from, i + 1), operators.subList(from, i)));
                others.addAll(operators.subList(i, Math.min(i + 1, operators.size())));
                from = i + 1;
            }
        }
        return leftToRight(intersections, others);
    }

    /** Makes one node of each run of the same operator. */
    private Query leftToRight(List<Query> operands, List<SetOperatorContext> operators) {
        Query result = operands.get(0);
        int next = 0;
        while (next < operators.size()) {
            SetOperatorContext first = operators.get(next);
            List<Query> run = new ArrayList<>(List.of(result));
            while (next < operators.size() && isSameOperator(first, operators.get(next))) {
                run.add(operands.get(++next));
            }
            SetOperator operator = first.UNION() != null
                    ? SetOperator.UNION
                    : first.EXCEPT() != null ? SetOperator.EXCEPT : SetOperator.INTERSECT;
            result = new Query.SetOperation(operator, first.ALL() != null, List.copyOf(run), leaves.at(first));
        }
        return result;
    }

    Query term(QueryTermContext context) {
        if (context.select() != null) {
            // The names of inserted columns are never seen, so there the text need not narrow the shape.
            RuleContext owner = context.parent.parent.parent;
            return select(context.select(), owner.getRuleIndex() != RowanParser.RULE_insert);
        }
        return context.values() != null ? values(context.values()) : subquery(context.subquery());
    }

    private Query values(ValuesContext context) {
        List<Expression.Row> rows = new ArrayList<>();
        for (RowContext row : context.row()) {
            rows.add(row.tree);
            int first = rows.get(0).items().size();
            int length = row.tree.items().size();
            if (length != first) {
                String values = length + (length == 1 ? " value" : " values");
                throw leaves.error(row, "row " + rows.size() + " has " + values + ", but the first has " + first);
            }
        }
        return new Query.Values(List.copyOf(rows), leaves.at(context));
    }

    private Query select(SelectContext context, boolean namesMatter) {
        List<Expression> groupBy = new ArrayList<>();
        for (Expression key : ExpressionBuilder.list(context.groupBy)) {
            groupBy.addAll(key instanceof Expression.Row row ? row.items() : List.of(key));
            if (key instanceof Expression.Call call && List.of("rollup", "cube").contains(call.name())) {
                throw Unsupported.refuse("grouping sets, rollup and cube").at(call.token());
            }
        }
        List<Window.Named> windows = new ArrayList<>();
        for (NamedWindowContext window : context.namedWindow()) {
            windows.add(new Window.Named(leaves.name(window.name()), new CallBuilder(leaves).window(window.window())));
        }
        return new Query.Select(
                context.DISTINCT() != null && context.ON() == null,
                ExpressionBuilder.list(context.distinctOn),
                items(context.selectItems(), namesMatter),
                tables(context.tables()),
                where(context.where()),
                List.copyOf(groupBy),
                ExpressionBuilder.optional(context.expression()),
                List.copyOf(windows),
                leaves.at(context));
    }

    List<SelectItem> items(SelectItemsContext context, boolean namesMatter) {
        List<SelectItem> items = new ArrayList<>();
        for (SelectItemContext item : context.selectItem()) {
            if (item.expression() == null) {
                boolean qualified = item.tableName() != null;
                items.add(new SelectItem.Star(qualified ? leaves.tableName(item.tableName()) : null, leaves.at(item)));
            } else {
                Name alias = alias(item.alias());
                String text = alias != null || !namesMatter ? "" : leaves.pinnedText(item.expression());
                items.add(new SelectItem.Single(item.expression().tree, alias, text));
            }
        }
        return List.copyOf(items);
    }

    @Nullable
    Name alias(@Nullable AliasContext context) {
        return context == null ? null : leaves.name(context.AS() != null ? context.name() : context.bareName());
    }

    List<TableRef> tables(@Nullable TablesContext context) {
        return context == null ? List.of() : new TableBuilder(leaves).tables(context);
    }

    List<SortKey> sortKeys(@Nullable OrderByContext context) {
        if (context == null) {
            return List.of();
        }
        List<SortKey> keys = new ArrayList<>();
        for (SortKeyContext key : context.sortKey()) {
            boolean descending = key.DESC() != null;
            keys.add(new SortKey(
                    key.expression().tree, descending, key.NULLS() == null ? !descending : key.FIRST() != null));
        }
        return List.copyOf(keys);
    }
}
