package rowan.plan.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.ScalarFunction.Stability;

/** The questions that the planner asks of an expression, and the ways it makes one from another. */
public final class Exprs {
    /** The most nodes of an expression that is copied rather than shared, so that nested copies cannot multiply. */
    private static final int COPY_LIMIT = 40;

    private Exprs() {}

    /** Whether the test holds of the expression or any part of it. */
    public static boolean any(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr operand : expr.operands()) {
            if (any(operand, test)) {
                return true;
            }
        }
        return false;
    }

    public static Set<Column> columns(Expr expr) {
        Set<Column> columns = new HashSet<>();
        addColumns(expr, columns);
        return columns;
    }

    public static void addColumns(Expr expr, Set<Column> into) {
        if (expr instanceof Column column) {
            into.add(column);
        }
        for (Expr operand : expr.operands()) {
            addColumns(operand, into);
        }
    }

    public static boolean usesAny(Expr expr, Set<Column> columns) {
        return any(expr, part -> part instanceof Column && columns.contains(part));
    }

    public static boolean hasSubquery(Expr expr) {
        return any(expr, part -> part instanceof Expr.Subquery);
    }

    /** Whether evaluating it twice on one row may give two values. */
    public static boolean isVolatile(Expr expr) {
        return any(
                expr,
                part -> (part instanceof Expr.Call call && call.function().stability() == Stability.VOLATILE)
                        || (part instanceof Expr.Subquery subquery
                                && subquery.query().isVolatile()));
    }

    /** Whether its value follows from the statement's literals and parameters, so that planning can evaluate it. */
    public static boolean isLiteral(Expr expr) {
        return !any(
                expr,
                part -> part instanceof Column
                        || part instanceof Expr.Subquery
                        || (part instanceof Expr.Call call && call.function().stability() != Stability.CONSTANT));
    }

    /** Whether it may stand in several places of a plan. */
    public static boolean isCopyable(Expr expr) {
        return size(expr) <= COPY_LIMIT && !hasSubquery(expr) && !isVolatile(expr);
    }

    private static int size(Expr expr) {
        int size = 1;
        for (Expr operand : expr.operands()) {
            size += size(operand);
        }
        return size;
    }

    /** The expression with each operand replaced; the same object if none changes. */
    public static Expr mapOperands(Expr expr, UnaryOperator<Expr> function) {
        List<Expr> operands = expr.operands();
        List<Expr> changed = null;
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = function.apply(operands.get(i));
            if (!isSameObject(operand, operands.get(i))) {
                changed = changed == null ? new ArrayList<>(operands) : changed;
                changed.set(i, operand);
            }
        }
        return changed == null ? expr : expr.withOperands(changed);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSameObject(Expr a, Expr b) {
        return a == b;
    }

    public static Expr substitute(Expr expr, Map<Column, ? extends Expr> replacements) {
        if (expr instanceof Column column) {
            Expr replacement = replacements.get(column);
            return replacement == null ? column : replacement;
        }
        return mapOperands(expr, operand -> substitute(operand, replacements));
    }

    /** The conditions that must all be true for this one to be. */
    public static List<Expr> conjuncts(Expr condition) {
        List<Expr> terms = new ArrayList<>();
        if (condition instanceof Expr.And and) {
            for (Expr operand : and.operands()) {
                terms.addAll(conjuncts(operand));
            }
        } else if (!isTrue(condition)) {
            terms.add(condition);
        }
        return terms;
    }

    public static boolean isTrue(Expr expr) {
        return expr instanceof Expr.Constant constant
                && Objects.equals(constant.value().object(), true);
    }

    public static boolean isFalse(Expr expr) {
        return expr instanceof Expr.Constant constant
                && Objects.equals(constant.value().object(), false);
    }

    /** Whether it is so costly or changeable that it should be evaluated no earlier than the query says. */
    public static boolean staysInPlace(Expr condition) {
        return isVolatile(condition)
                || any(
                        condition,
                        part -> part instanceof Expr.Subquery subquery
                                && !((Subplan) subquery.query()).parameters().isEmpty());
    }

    public static Expr and(List<Expr> terms) {
        return terms.isEmpty() ? Expr.Constant.TRUE : terms.size() == 1 ? terms.get(0) : new Expr.And(terms);
    }

    public static Expr or(List<Expr> terms) {
        return terms.isEmpty() ? Expr.Constant.FALSE : terms.size() == 1 ? terms.get(0) : new Expr.Or(terms);
    }
}
