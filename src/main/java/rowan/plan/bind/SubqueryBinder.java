package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.value.SqlState;
import rowan.value.Type;

/** Binds one query that stands inside an expression. */
final class SubqueryBinder {
    private final Binder binder;
    private final Boundary boundary;
    private final Scope inside;
    private final Relation rows;

    SubqueryBinder(Binder binder, Query query, Scope scope) {
        this.binder = binder;
        this.boundary = new Boundary(binder);
        this.inside = scope.behind(boundary);
        this.rows = binder.queries().bind(query, inside);
    }

    Expr exists() {
        return boundary.close(new Subplan.Exists(), rows.plan(), List.of(), Type.BOOLEAN);
    }

    Expr scalar(Origin origin) {
        requireColumns(1, origin);
        Type type = rows.fields().get(0).value().type();
        return boundary.close(new Subplan.Scalar(origin.token()), rows.plan(), List.of(), type);
    }

    /** A test of the query's one row, which is made inside the subquery and so is null if there is no row. */
    Expr testOfRow(int width, BiFunction<Expression.Row, Scope, Expr> test, Origin origin) {
        requireColumns(width, origin);
        List<Name> names = new ArrayList<>();
        for (int i = 1; i <= width; i++) {
            names.add(new Name("value " + i + " of the subquery", origin.token()));
        }
        List<Expression> values = Lists.map(names, name -> new Expression.Column(null, name.text(), name.token()));
        Scope scope = inside.with(rows.as("the subquery", names).fields()).in("a row that is compared with a subquery");
        Stage.Assignment result = new Stage.Assignment(
                binder.newColumn("result", Type.BOOLEAN),
                test.apply(new Expression.Row(values, origin.token()), scope));
        Stage.Project plan = new Stage.Project(rows.plan(), List.of(result));
        return boundary.close(new Subplan.Scalar(origin.token()), plan, List.of(), Type.BOOLEAN);
    }

    /** Whether the values compare so with any of the query's rows. */
    Expr any(Comparison comparison, List<Expr> values, Origin origin) {
        requireColumns(values.size(), origin);
        if (values.size() > 1 && comparison != Comparison.EQUAL) {
            throw Binder.error(
                    SqlState.NOT_SUPPORTED, "a row can be compared with a subquery only by in", origin.token());
        }
        List<Type> types = new ArrayList<>();
        List<Expr> compared = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            List<Expr> pair = List.of(values.get(i), rows.fields().get(i).value());
            types.add(binder.typing.commonType(pair, "a comparison with a subquery", origin));
            compared.add(binder.typing.convert(values.get(i), types.get(i), origin));
        }
        return boundary.close(
                new Subplan.Any(comparison),
                SetOperationBinder.converted(binder, rows.plan(), types, origin),
                compared,
                Type.BOOLEAN);
    }

    private void requireColumns(int count, Origin origin) {
        if (rows.fields().size() != count) {
            String message = "the subquery gives " + rows.fields().size() + " column(s) where " + count + " must stand";
            throw Binder.error(SqlState.SYNTAX_ERROR, message, origin.token());
        }
    }
}
