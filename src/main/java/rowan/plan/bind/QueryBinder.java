package rowan.plan.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.tree.Lists;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.SqlState;
import rowan.value.Type;

/** Binds any query, and itself the parts that all kinds share: {@code with}, {@code order by} and {@code limit}. */
public final class QueryBinder {
    private final Binder binder;

    QueryBinder(Binder binder) {
        this.binder = binder;
    }

    public Relation bind(Query query, Scope outer) {
        binder.countRelation(query.token());
        binder.descend(query.token());
        Relation relation;
        if (query instanceof Query.Select select) {
            relation = new SelectBinder(binder, select, outer).bind(List.of());
        } else if (query instanceof Query.Ordered ordered) {
            relation = limited(sorted(ordered, outer), ordered, outer);
        } else if (query instanceof Query.With with) {
            relation = bind(with.body(), declare(with.tables(), outer));
        } else if (query instanceof Query.Values values) {
            relation = values(values, outer.in("values"));
        } else {
            Query.SetOperation operation = (Query.SetOperation) query;
            relation = new SetOperationBinder(binder, operation)
                    .combine(Lists.map(operation.operands(), operand -> bind(operand, outer)));
        }
        binder.ascend(1);
        return relation;
    }

    /** The scope in which the tables of a {@code with} clause have their names. */
    public Scope declare(Query.CommonTables with, Scope outer) {
        Scope scope = outer;
        Set<String> names = new HashSet<>();
        for (Query.CommonTable table : with.tables()) {
            if (!names.add(Names.fold(table.name().text()))) {
                String message = "with names two queries " + table.name().text();
                throw Binder.error(
                        SqlState.DUPLICATE_ALIAS, message, table.name().token());
            }
            scope = scope.with(new NamedQuery(binder, table, with.recursive(), scope));
        }
        return scope;
    }

    private Relation sorted(Query.Ordered ordered, Scope outer) {
        if (ordered.body() instanceof Query.Select select) {
            return new SelectBinder(binder, select, outer).bind(ordered.orderBy());
        }
        Relation body = bind(ordered.body(), outer);
        Scope scope = outer.with(body.fields()).in("order by");
        List<SortKey> keys = new ArrayList<>();
        for (rowan.sql.ast.SortKey key : ordered.orderBy()) {
            Field output = SelectList.referredTo(binder, key.expression(), body.fields(), scope);
            Expr value = output != null ? output.value() : binder.expressions().bind(key.expression(), scope);
            keys.add(new SortKey(value, key.descending(), key.nullsFirst()));
        }
        return keys.isEmpty() ? body : body.withPlan(new Stage.Sort(body.plan(), keys, null));
    }

    Relation limited(Relation body, Query.Ordered ordered, Scope outer) {
        if (ordered.limit() == null && ordered.offset() == null) {
            return body;
        }
        Stage.Slice slice =
                new Stage.Slice(count(ordered.limit(), outer, "limit"), count(ordered.offset(), outer, "offset"));
        return body.withPlan(new Stage.Limit(body.plan(), slice));
    }

    private Expr count(@Nullable Expression count, Scope outer, String clause) {
        return count == null
                ? Expr.Constant.NULL
                : binder.expressions().assigned(count, outer.in(clause), Type.BIGINT, clause);
    }

    private Relation values(Query.Values values, Scope scope) {
        List<List<Expr>> rows =
                Lists.map(values.rows(), row -> binder.expressions().bindAll(row.items(), scope));
        if (rows.get(0).size() > Limits.COLUMNS) {
            throw Limits.exceeded("the number of columns in a result", Limits.COLUMNS)
                    .at(values.token());
        }
        List<Expr.Column> columns = new ArrayList<>();
        for (int i = 0; i < rows.get(0).size(); i++) {
            int position = i;
            Origin origin = new Origin(values.token());
            Type type = binder.typing.commonType(Lists.map(rows, row -> row.get(position)), "values", origin);
            for (int r = 0; r < rows.size(); r++) {
                Origin item = new Origin(values.rows().get(r).items().get(i).token());
                rows.get(r).set(i, binder.typing.convert(rows.get(r).get(i), type, item));
            }
            columns.add(binder.newColumn("column" + (i + 1), type));
        }
        return Relation.named(new Source.Values(columns, rows), Lists.map(columns, Expr.Column::name));
    }
}
