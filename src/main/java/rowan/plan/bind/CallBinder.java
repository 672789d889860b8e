package rowan.plan.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rowan.expr.AggregateCall;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.expr.Typing;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.SortKey;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Window;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Binds calls. An aggregate or a window function is handed to its select, and stands as the column of its result. */
final class CallBinder {
    private final Binder binder;

    CallBinder(Binder binder) {
        this.binder = binder;
    }

    Expr bind(Expression.Call call, Scope scope) {
        Window over = call.over();
        if (over != null) {
            Windows windows = scope.clause().windows();
            if (windows == null) {
                String message =
                        "a window function cannot stand in " + scope.clause().name();
                throw Binder.error(SqlState.WINDOWING_ERROR, message, call.token())
                        .withHint("compute it in a subquery, and use its column here");
            }
            return windows.add(call, over, scope);
        }
        if (Typing.isAggregate(call.name())) {
            return aggregate(call, scope);
        }
        if (Windows.positionalFunction(call.name()) != null) {
            throw Binder.error(SqlState.WINDOWING_ERROR, call.name() + " needs an over clause", call.token());
        }
        List<Expr> arguments = binder.expressions().bindAll(call.arguments(), scope);
        Expr bound = binder.typing.call(call.name(), arguments, new Origin(call.token()));
        refuseAggregateSyntax(call);
        return bound;
    }

    static void refuseAggregateSyntax(Expression.Call call) {
        if (call.star()
                || call.distinct()
                || call.filter() != null
                || !call.orderBy().isEmpty()) {
            String message = call.name() + " is not an aggregate, so it takes no *, distinct, order by or filter";
            throw Binder.error(SqlState.WRONG_OBJECT_TYPE, message, call.token());
        }
    }

    private Expr aggregate(Expression.Call call, Scope scope) {
        Aggregation aggregation = aggregation(binder, call, scope.in("another aggregate"));
        Scope.Edge edge = scope.edge();
        if (edge != null && usesOnlyParameters(aggregation, edge.boundary())) {
            // An aggregate belongs to the query whose columns it takes.
            return edge.boundary().capture(aggregate(call, edge.outside()));
        }
        Clause clause = scope.clause();
        if (clause.grouping() == null) {
            throw misplaced(call, clause);
        }
        return clause.grouping().add(aggregation);
    }

    private static RowanException misplaced(Expression.Call call, Clause clause) {
        String message = "the aggregate " + call.name() + " cannot stand in " + clause.name();
        return Binder.error(SqlState.GROUPING_ERROR, message, call.token())
                .withHint(clause.name().equals("where") ? "a condition on groups goes in having" : null);
    }

    private static boolean usesOnlyParameters(Aggregation aggregation, Boundary boundary) {
        Set<Expr.Column> columns = new HashSet<>();
        aggregation.map(expr -> {
            Exprs.addColumns(expr, columns);
            return expr;
        });
        return !columns.isEmpty() && boundary.hasAsParameters(columns);
    }

    static Aggregation aggregation(Binder binder, Expression.Call call, Scope scope) {
        ExpressionBinder expressions = binder.expressions();
        if (call.star() != (call.name().equals("count") && call.arguments().isEmpty())) {
            String message = call.star() ? "only count takes *" : "count needs an argument, or *";
            throw Binder.error(SqlState.UNDEFINED_FUNCTION, message, call.token());
        }
        AggregateCall bound = binder.typing.aggregate(
                call.name(), expressions.bindAll(call.arguments(), scope), new Origin(call.token()));
        Expr filter =
                call.filter() == null ? Expr.Constant.TRUE : expressions.condition(call.filter(), scope, "filter");
        String name = call.name() + "(" + (call.star() ? "*" : describe(bound.arguments())) + ")";
        return new Aggregation(
                binder.newColumn(name, bound.type()),
                bound,
                call.distinct(),
                filter,
                sortKeys(binder, call.orderBy(), scope));
    }

    private static String describe(List<Expr> arguments) {
        return arguments.get(0) instanceof Expr.Column column ? column.name() : "...";
    }

    static List<SortKey> sortKeys(Binder binder, List<rowan.sql.ast.SortKey> keys, Scope scope) {
        return Lists.map(
                keys,
                key -> new SortKey(
                        binder.expressions().bind(key.expression(), scope), key.descending(), key.nullsFirst()));
    }
}
