package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.sql.ast.Expression;
import rowan.value.Limits;
import rowan.value.SqlState;

/** Binds comparisons of values and of rows, {@code between}, {@code in}, {@code like} and the forms of {@code is}. */
final class ComparisonBinder {
    private final Binder binder;

    ComparisonBinder(Binder binder) {
        this.binder = binder;
    }

    Expr bind(Expression expression, Scope scope) {
        Origin origin = new Origin(expression.token());
        if (expression instanceof Expression.Comparison test) {
            return compare(comparison(test.operator()), test.left(), test.right(), scope, origin);
        } else if (expression instanceof Expression.IsDistinct test) {
            return negatedIf(
                    !test.negated(), compare(Comparison.NOT_DISTINCT, test.left(), test.right(), scope, origin));
        } else if (expression instanceof Expression.IsNull test) {
            List<Expr> values = binder.expressions().bindAll(items(test.operand()), scope);
            return Exprs.and(Lists.map(values, value -> negatedIf(test.negated(), new Expr.IsNull(value))));
        } else if (expression instanceof Expression.IsTruth test) {
            Expr value = binder.expressions().condition(test.operand(), scope, "is " + test.truth());
            Expr truth = test.truth() ? Expr.Constant.TRUE : Expr.Constant.FALSE;
            return negatedIf(test.negated(), binder.typing.compare(Comparison.NOT_DISTINCT, value, truth, origin));
        } else if (expression instanceof Expression.Between test) {
            return negatedIf(test.negated(), between(test, scope, origin));
        } else if (expression instanceof Expression.Like test) {
            return negatedIf(test.negated(), like(test, scope, origin));
        } else if (expression instanceof Expression.InList test) {
            return negatedIf(test.negated(), inList(test, scope, origin));
        } else if (expression instanceof Expression.InQuery test) {
            List<Expr> values = binder.expressions().bindAll(items(test.operand()), scope);
            SubqueryBinder subquery = new SubqueryBinder(binder, test.query(), scope);
            return negatedIf(test.negated(), subquery.any(Comparison.EQUAL, values, origin));
        }
        // "All are greater" is "not any is less or equal", also under three-valued logic.
        Expression.Quantified test = (Expression.Quantified) expression;
        Comparison comparison = comparison(test.operator());
        List<Expr> values = binder.expressions().bindAll(items(test.operand()), scope);
        SubqueryBinder subquery = new SubqueryBinder(binder, test.query(), scope);
        return negatedIf(test.all(), subquery.any(test.all() ? comparison.negated() : comparison, values, origin));
    }

    /** Binds a value that is compared with the subject. */
    Expr comparedWith(Expression subject, Expression value, Scope scope) {
        return subject instanceof Expression.Column
                ? binder.expressions().beside(value, scope)
                : binder.expressions().bind(value, scope);
    }

    private Expr compare(Comparison comparison, Expression left, Expression right, Scope scope, Origin origin) {
        List<Expression> lefts = items(left);
        List<Expression> rights = items(right);
        // With no row from the subquery the test is null, which "is distinct from" never is.
        boolean mayBeNull = comparison != Comparison.NOT_DISTINCT;
        if (mayBeNull && lefts.size() > 1 && right instanceof Expression.Subquery subquery) {
            return new SubqueryBinder(binder, subquery.query(), scope)
                    .testOfRow(lefts.size(), (row, inside) -> compare(comparison, left, row, inside, origin), origin);
        }
        if (mayBeNull && rights.size() > 1 && left instanceof Expression.Subquery subquery) {
            return new SubqueryBinder(binder, subquery.query(), scope)
                    .testOfRow(rights.size(), (row, inside) -> compare(comparison, row, right, inside, origin), origin);
        }
        if (lefts.size() != rights.size()) {
            String message = "cannot compare " + lefts.size() + " value(s) with " + rights.size();
            throw Binder.error(SqlState.TYPE_MISMATCH, message, origin.token());
        }
        if (lefts.size() == 1) {
            return comparePair(comparison, lefts.get(0), rights.get(0), scope, origin);
        }
        if (comparison == Comparison.NOT_EQUAL) {
            return new Expr.Not(compare(Comparison.EQUAL, left, right, scope, origin));
        }
        if (comparison != Comparison.EQUAL && comparison != Comparison.NOT_DISTINCT) {
            return compareInOrder(comparison, lefts, rights, scope, origin);
        }
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < lefts.size(); i++) {
            terms.add(comparePair(comparison, lefts.get(i), rights.get(i), scope, origin));
        }
        return new Expr.And(terms);
    }

    private Expr comparePair(Comparison comparison, Expression left, Expression right, Scope scope, Origin origin) {
        return binder.typing.compare(
                comparison, comparedWith(right, left, scope), comparedWith(left, right, scope), origin);
    }

    /** {@code (a, b) > (x, y)} is {@code a >= x and (a > x or b > y and a = x)}; an index can serve the first term. */
    private Expr compareInOrder(
            Comparison comparison, List<Expression> lefts, List<Expression> rights, Scope scope, Origin origin) {
        if (lefts.size() > Limits.INDEX_COLUMNS) {
            throw Limits.exceeded("the number of values in a row that is compared by order", Limits.INDEX_COLUMNS)
                    .at(origin.token());
        }
        boolean greater = comparison.holds(1);
        Comparison strict = greater ? Comparison.GREATER : Comparison.LESS;
        Comparison loose = greater ? Comparison.GREATER_OR_EQUAL : Comparison.LESS_OR_EQUAL;
        int last = lefts.size() - 1;
        Expr rest = comparePair(comparison, lefts.get(last), rights.get(last), scope, origin);
        for (int i = last - 1; i >= 0; i--) {
            Expr later = rest;
            Expr right = comparedWith(lefts.get(i), rights.get(i), scope);
            ExpressionBinder expressions = binder.expressions();
            rest = expressions.evaluatingOnce(
                    comparedWith(rights.get(i), lefts.get(i), scope),
                    a -> expressions.evaluatingOnce(right, b -> {
                        Expr tied = new Expr.And(List.of(later, binder.typing.compare(Comparison.EQUAL, a, b, origin)));
                        Expr decided = new Expr.Or(List.of(binder.typing.compare(strict, a, b, origin), tied));
                        return new Expr.And(List.of(binder.typing.compare(loose, a, b, origin), decided));
                    }));
        }
        return rest;
    }

    private Expr between(Expression.Between test, Scope scope, Origin origin) {
        Expression subject = test.operand();
        if (subject instanceof Expression.Row) {
            return new Expr.And(List.of(
                    compare(Comparison.GREATER_OR_EQUAL, subject, test.low(), scope, origin),
                    compare(Comparison.LESS_OR_EQUAL, subject, test.high(), scope, origin)));
        }
        boolean boundsAreColumns = test.low() instanceof Expression.Column && test.high() instanceof Expression.Column;
        Expr operand = boundsAreColumns
                ? binder.expressions().beside(subject, scope)
                : binder.expressions().bind(subject, scope);
        Expr low = comparedWith(subject, test.low(), scope);
        Expr high = comparedWith(subject, test.high(), scope);
        return binder.expressions()
                .evaluatingOnce(
                        operand,
                        value -> new Expr.And(List.of(
                                binder.typing.compare(Comparison.GREATER_OR_EQUAL, value, low, origin),
                                binder.typing.compare(Comparison.LESS_OR_EQUAL, value, high, origin))));
    }

    private Expr like(Expression.Like test, Scope scope, Origin origin) {
        List<Expr> operands = new ArrayList<>();
        operands.add(comparedWith(test.pattern(), test.operand(), scope));
        operands.add(comparedWith(test.operand(), test.pattern(), scope));
        if (test.escape() != null) {
            operands.add(binder.expressions().beside(test.escape(), scope));
        }
        return binder.typing.like(operands, test.ignoreCase(), origin);
    }

    private Expr inList(Expression.InList test, Scope scope, Origin origin) {
        Expression subject = test.operand();
        if (subject instanceof Expression.Row && !test.items().isEmpty()) {
            return Exprs.or(Lists.map(test.items(), row -> compare(Comparison.EQUAL, subject, row, scope, origin)));
        }
        Expr value = binder.expressions().bind(items(subject).get(0), scope);
        return binder.typing.inList(value, Lists.map(test.items(), item -> comparedWith(subject, item, scope)), origin);
    }

    private static List<Expression> items(Expression valueOrRow) {
        return valueOrRow instanceof Expression.Row row ? row.items() : List.of(valueOrRow);
    }

    private static Expr negatedIf(boolean negated, Expr condition) {
        return negated ? new Expr.Not(condition) : condition;
    }

    private static Comparison comparison(Expression.Comparator operator) {
        return switch (operator) {
            case EQUAL -> Comparison.EQUAL;
            case NOT_EQUAL -> Comparison.NOT_EQUAL;
            case LESS -> Comparison.LESS;
            case LESS_OR_EQUAL -> Comparison.LESS_OR_EQUAL;
            case GREATER -> Comparison.GREATER;
            case GREATER_OR_EQUAL -> Comparison.GREATER_OR_EQUAL;
        };
    }
}
