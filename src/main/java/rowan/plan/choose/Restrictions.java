package rowan.plan.choose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Expr.Conversion;
import rowan.expr.LikePattern;
import rowan.expr.Origin;
import rowan.plan.cost.Estimator;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.KeyRange.Bound;
import rowan.plan.tree.KeyRange.Point;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Scan;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.Type;
import rowan.value.Value;

/** Recognizes the conditions that restrict an indexed column of one table. */
final class Restrictions {
    private final Estimator estimator;
    private final Set<Column> own = new HashSet<>();
    private final Map<Column, Integer> indexed = new HashMap<>();

    Restrictions(Scan.Target target, Estimator estimator) {
        this.estimator = estimator;
        Set<Integer> positions = new HashSet<>();
        for (IndexDef index : target.table().indexes()) {
            positions.addAll(index.positions());
        }
        for (Scan.Read read : target.reads()) {
            own.add(read.column());
            if (positions.contains(read.position())) {
                indexed.put(read.column(), read.position());
            }
        }
    }

    List<Restriction> in(List<Expr> conditions) {
        List<Restriction> found = new ArrayList<>();
        for (Expr condition : conditions) {
            Restriction restriction = of(condition);
            if (restriction != null) {
                found.add(restriction);
            }
        }
        return found;
    }

    private @Nullable Restriction of(Expr condition) {
        if (condition instanceof Expr.Compare test) {
            return isFixed(test.right())
                    ? compared(condition, test.left(), test.comparison(), test.right())
                    : compared(condition, test.right(), test.comparison().mirrored(), test.left());
        } else if (condition instanceof Expr.InList in) {
            return among(condition, in.value(), in.items(), false);
        } else if (condition instanceof Expr.IsNull test) {
            return among(condition, test.operand(), List.of(Expr.Constant.NULL), true);
        } else if (condition instanceof Expr.Like like) {
            return prefixed(like);
        } else if (condition instanceof Expr.Not not) {
            return among(condition, not.operand(), List.of(Expr.Constant.FALSE), false);
        }
        return among(condition, condition, List.of(Expr.Constant.TRUE), false);
    }

    /** Whether the value is known before the table is read. */
    private boolean isFixed(Expr value) {
        return !Exprs.usesAny(value, own) && !Exprs.isVolatile(value);
    }

    /** The column that the expression is, or widens without changing its order, as in {@code int_column < 2.5}. */
    private static Expr unwidened(Expr expr) {
        if (expr instanceof Expr.Cast cast && cast.conversion() == Conversion.IMPLICIT) {
            Family from = cast.operand().type().family();
            if (from.isNumber() ? cast.type().family().isNumber() : from == Family.DATE) {
                return cast.operand();
            }
        }
        return expr;
    }

    private @Nullable Restriction compared(Expr condition, Expr subject, Comparison comparison, Expr value) {
        Expr column = unwidened(subject);
        Integer position = indexed.get(column);
        if (position == null || !isFixed(value) || (comparison.holds(-1) && comparison.holds(1))) {
            return null;
        }
        boolean exact = subject instanceof Column;
        if (!comparison.holds(-1) && !comparison.holds(1)) {
            Restriction point = among(condition, subject, List.of(value), !comparison.isStrict());
            if (point != null || !comparison.isStrict()) {
                return point;
            }
        }
        boolean inclusive = comparison.holds(0) || !exact;
        Type type = column.type();
        Bound low = new Bound(exact ? value : narrowed(value, type, Conversion.LOWER_BOUND), inclusive);
        Bound high = new Bound(exact ? value : narrowed(value, type, Conversion.UPPER_BOUND), inclusive);
        return new Restriction(
                condition, position, null, comparison.holds(-1) ? null : low, comparison.holds(1) ? null : high, exact);
    }

    private @Nullable Restriction among(Expr condition, Expr subject, List<Expr> values, boolean nullMatches) {
        Expr column = unwidened(subject);
        Integer position = indexed.get(column);
        if (position == null || !values.stream().allMatch(this::isFixed)) {
            return null;
        }
        if (subject instanceof Column) {
            return new Restriction(condition, position, new Point(values, nullMatches), null, null, true);
        }
        Type type = column.type();
        boolean manyValuesToOne =
                subject.type().family() == Family.DOUBLE && type.kind() != Kind.INTEGER && type.kind() != Kind.SMALLINT;
        List<Expr> nearest = Lists.map(values, value -> narrowed(value, type, Conversion.LOWER_BOUND));
        return manyValuesToOne
                ? null
                : new Restriction(condition, position, new Point(nearest, nullMatches), null, null, false);
    }

    private static Expr narrowed(Expr value, Type type, Conversion conversion) {
        return value.type().family() == Family.NULL
                ? value
                : new Expr.Cast(value, type, conversion, "", Origin.NOWHERE);
    }

    /** {@code like 'ab%'} lies in the range from {@code 'ab'} up to {@code 'ac'}. */
    private @Nullable Restriction prefixed(Expr.Like like) {
        List<Expr> operands = like.operands();
        Integer position = indexed.get(operands.get(0));
        if (position == null || like.ignoreCase() || !(estimator.valueOf(operands.get(1)) instanceof String pattern)) {
            return null;
        }
        String escape = null;
        if (operands.size() > 2) {
            if (!(estimator.valueOf(operands.get(2)) instanceof String written)) {
                return null;
            }
            escape = written;
        }
        String prefix = LikePattern.prefix(pattern, escape);
        if (prefix.isEmpty()) {
            return null;
        }
        return new Restriction(like, position, null, new Bound(text(prefix), true), above(prefix), false);
    }

    /** The least string above all that begin with the prefix. */
    private static @Nullable Bound above(String prefix) {
        int last = prefix.codePointBefore(prefix.length());
        if (last == Character.MAX_CODE_POINT) {
            return null;
        }
        int next = last + 1 == Character.MIN_SURROGATE ? Character.MAX_SURROGATE + 1 : last + 1;
        String start = prefix.substring(0, prefix.length() - Character.charCount(last));
        return new Bound(text(start + Character.toString(next)), false);
    }

    private static Expr text(String value) {
        return new Expr.Constant(Value.ofText(value));
    }
}
