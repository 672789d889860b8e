package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.tree.Subplan;
import rowan.sql.ast.Query;
import rowan.value.SqlState;
import rowan.value.Type;

/** Binds one query that stands inside an expression. */
final class SubqueryBinder {
    private final Binder binder;
    private final Boundary boundary;
    private final Relation rows;

    SubqueryBinder(Binder binder, Query query, Scope scope) {
        this.binder = binder;
        this.boundary = new Boundary(binder);
        this.rows = binder.queries().bind(query, scope.behind(boundary));
    }

    Expr exists() {
        return boundary.close(new Subplan.Exists(), rows.plan(), List.of(), Type.BOOLEAN);
    }

    Expr scalar(Origin origin) {
        requireColumns(1, origin);
        Type type = rows.fields().get(0).value().type();
        return boundary.close(new Subplan.Scalar(origin.token()), rows.plan(), List.of(), type);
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
