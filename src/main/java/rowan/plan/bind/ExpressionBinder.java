package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;
import rowan.sql.ast.Expression;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Binds values: literals, columns, operators, {@code case} and casts. Comparisons and calls have their own binders. */
public final class ExpressionBinder {
    private final Binder binder;
    private final ComparisonBinder comparisons;
    private final CallBinder calls;

    ExpressionBinder(Binder binder) {
        this.binder = binder;
        this.comparisons = new ComparisonBinder(binder);
        this.calls = new CallBinder(binder);
    }

    public Expr bind(Expression expression, Scope scope) {
        binder.descend(expression.token());
        Expr bound = bindNode(expression, scope);
        binder.ascend(1);
        return bound;
    }

    List<Expr> bindAll(List<Expression> expressions, Scope scope) {
        return Lists.map(expressions, expression -> bind(expression, scope));
    }

    /** Binds something that must be a boolean. {@code place} names where it stands, for errors. */
    public Expr condition(Expression expression, Scope scope, String place) {
        return binder.typing.condition(bind(expression, scope), place, new Origin(expression.token()));
    }

    /** Binds a value that is put into a column. */
    public Expr assigned(Expression expression, Scope scope, Type type, String target) {
        return binder.typing.assign(beside(expression, scope), type, target, new Origin(expression.token()));
    }

    /** Binds a value that stands beside a column, where {@code "text"} is a string whatever it spells. */
    Expr beside(Expression expression, Scope scope) {
        if (expression instanceof Expression.Slot slot) {
            if (slot.parameter()) {
                binder.parameterSlots().set(slot.index());
            }
            return new Expr.Slot(slot.index(), binder.slots.type(slot.index()));
        }
        if (expression instanceof Expression.Constant constant) {
            return new Expr.Constant(constant.value());
        }
        return bind(expression, scope);
    }

    private Expr bindNode(Expression expression, Scope scope) {
        Origin origin = new Origin(expression.token());
        if (expression instanceof Expression.Column column) {
            return ColumnNames.resolve(column, scope).value();
        } else if (expression instanceof Expression.Slot || expression instanceof Expression.Constant) {
            refuseLookalike(expression, scope);
            return beside(expression, scope);
        } else if (expression instanceof Expression.And and) {
            return new Expr.And(Lists.map(and.operands(), term -> condition(term, scope, "and")));
        } else if (expression instanceof Expression.Or or) {
            return new Expr.Or(Lists.map(or.operands(), term -> condition(term, scope, "or")));
        } else if (expression instanceof Expression.Unary unary) {
            return unary(unary, scope);
        } else if (expression instanceof Expression.Binary binary) {
            List<Expr> operands = List.of(bind(binary.left(), scope), bind(binary.right(), scope));
            return binder.typing.operator(symbol(binary.operator()), operands, origin);
        } else if (expression instanceof Expression.Case choice) {
            return choice(choice, scope);
        } else if (expression instanceof Expression.Cast cast) {
            return binder.typing.cast(bind(cast.operand(), scope), cast.type(), origin);
        } else if (expression instanceof Expression.Call call) {
            return calls.bind(call, scope);
        } else if (expression instanceof Expression.Subquery subquery) {
            return new SubqueryBinder(binder, subquery.query(), scope).scalar(origin);
        } else if (expression instanceof Expression.Exists exists) {
            return new SubqueryBinder(binder, exists.query(), scope).exists();
        } else if (expression instanceof Expression.Default) {
            throw Binder.error(SqlState.SYNTAX_ERROR, "default can only be inserted or assigned", origin.token());
        } else if (expression instanceof Expression.Row) {
            throw Binder.error(
                    SqlState.TYPE_MISMATCH, "a row of values can only be compared with another row", origin.token());
        }
        return comparisons.bind(expression, scope);
    }

    private void refuseLookalike(Expression literal, Scope scope) {
        boolean doubleQuoted = literal instanceof Expression.Slot slot
                ? slot.doubleQuoted()
                : ((Expression.Constant) literal).doubleQuoted();
        if (!doubleQuoted || binder.environment.doubleQuotesAlwaysStrings()) {
            return;
        }
        List<Field> fields = Lists.concat(scope.allFields(), scope.clause().aliases());
        if (!fields.isEmpty()) {
            ColumnNames.refuseLookalike(String.valueOf(literalValue(literal)), fields, literal.token());
        }
    }

    /** The value of a slot or a constant; null for anything else. */
    @Nullable
    Object literalValue(Expression expression) {
        if (expression instanceof Expression.Slot slot) {
            return binder.slots.read(slot.index()).object();
        }
        return expression instanceof Expression.Constant constant
                ? constant.value().object()
                : null;
    }

    private Expr unary(Expression.Unary unary, Scope scope) {
        if (unary.operator() == Expression.UnaryOperator.NOT) {
            return new Expr.Not(condition(unary.operand(), scope, "not"));
        }
        String symbol = switch (unary.operator()) {
            case MINUS -> "-";
            case COMPLEMENT -> "~";
            default -> "+";
        };
        return binder.typing.operator(symbol, List.of(bind(unary.operand(), scope)), new Origin(unary.token()));
    }

    private static String symbol(Expression.BinaryOperator operator) {
        return switch (operator) {
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case POWER -> "^";
            case CONCATENATE -> "||";
            case BIT_AND -> "&";
            case BIT_OR -> "|";
            case SHIFT_LEFT -> "<<";
            case SHIFT_RIGHT -> ">>";
        };
    }

    private Expr choice(Expression.Case choice, Scope scope) {
        Expression operand = choice.operand();
        Expr subject = operand == null ? null : bind(operand, scope);
        List<Expr> parts = new ArrayList<>();
        for (Expression.When when : choice.branches()) {
            parts.add(
                    operand == null
                            ? condition(when.condition(), scope, "when")
                            : comparisons.comparedWith(operand, when.condition(), scope));
            parts.add(bind(when.result(), scope));
        }
        parts.add(choice.otherwise() == null ? Expr.Constant.NULL : bind(choice.otherwise(), scope));
        Origin origin = new Origin(choice.token());
        if (subject == null) {
            return binder.typing.caseOf(parts, origin);
        }
        return evaluatingOnce(subject, value -> {
            for (int i = 0; i < choice.branches().size(); i++) {
                Origin when = new Origin(choice.branches().get(i).condition().token());
                parts.set(2 * i, binder.typing.compare(Comparison.EQUAL, value, parts.get(2 * i), when));
            }
            return binder.typing.caseOf(parts, origin);
        });
    }

    /**
     * An expression that uses a value several times, as {@code between} does. A value that must not be copied, such as
     * {@code random()}, becomes the parameter of a one-row subquery, and so is evaluated once.
     */
    Expr evaluatingOnce(Expr value, UnaryOperator<Expr> use) {
        if (Exprs.isCopyable(value)) {
            return use.apply(value);
        }
        Boundary boundary = new Boundary(binder);
        Expr.Column parameter = boundary.capture(value);
        Expr body = captureColumns(use.apply(parameter), parameter, boundary);
        Stage.Assignment result = new Stage.Assignment(binder.newColumn("result", body.type()), body);
        Stage.Project plan = new Stage.Project(Source.Values.oneRow(), List.of(result));
        return boundary.close(new Subplan.Scalar(RowanException.NOWHERE), plan, List.of(), body.type());
    }

    private static Expr captureColumns(Expr expr, Expr.Column except, Boundary boundary) {
        if (expr instanceof Expr.Column && !except.equals(expr)) {
            return boundary.capture(expr);
        }
        return Exprs.mapOperands(expr, operand -> captureColumns(operand, except, boundary));
    }
}
