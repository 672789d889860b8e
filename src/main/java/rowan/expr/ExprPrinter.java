package rowan.expr;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Slots;
import rowan.value.ValueText;

/** Writes an expression much as SQL would, for {@code explain}. Long lists and long values are cut short. */
public final class ExprPrinter {
    private static final int SHOWN_ITEMS = 10;

    /** How tightly an expression holds together, loosest first. */
    private enum Binding {
        OR,
        AND,
        NOT,
        COMPARISON,
        OPERATOR,
        ATOM
    }

    private final Slots slots;
    private final Function<Expr.Subquery, String> subqueries;

    private ExprPrinter(Slots slots, Function<Expr.Subquery, String> subqueries) {
        this.slots = slots;
        this.subqueries = subqueries;
    }

    /** Shows the slots' present values, without tying the plan to them. */
    public static String print(Expr expr, Slots slots, Function<Expr.Subquery, String> subqueries) {
        return new ExprPrinter(slots, subqueries).print(expr);
    }

    private String print(Expr expr) {
        if (expr instanceof Expr.Column column) {
            return column.name();
        } else if (expr instanceof Expr.Constant constant) {
            return value(constant.type().family(), constant.value().writeTo(new Cell()));
        } else if (expr instanceof Expr.Slot slot) {
            return value(slot.type().family(), slots.cell(slot.index()));
        } else if (expr instanceof Expr.Subquery subquery) {
            return subqueries.apply(subquery);
        } else if (expr instanceof Expr.Cast cast) {
            return isShown(cast) ? "cast(" + print(cast.operand()) + " as " + cast.type() + ")" : print(cast.operand());
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Case) {
            return choice(expr.operands());
        } else if (expr instanceof Expr.And) {
            return list(expr.operands(), " and ", Binding.AND);
        } else if (expr instanceof Expr.Or) {
            return list(expr.operands(), " or ", Binding.AND);
        } else if (expr instanceof Expr.Not not) {
            return hasNegatedForm(not.operand())
                    ? test(not.operand(), "not ")
                    : "not " + within(not.operand(), Binding.ATOM);
        }
        return test(expr, "");
    }

    private static boolean isShown(Expr.Cast cast) {
        return cast.conversion() == Expr.Conversion.EXPLICIT;
    }

    private static boolean hasNegatedForm(Expr expr) {
        return expr instanceof Expr.IsNull || expr instanceof Expr.InList || expr instanceof Expr.Like;
    }

    private String test(Expr expr, String not) {
        List<Expr> operands = expr.operands();
        String subject = within(operands.get(0), Binding.OPERATOR) + " ";
        if (expr instanceof Expr.Compare compare) {
            return subject + compare.comparison().symbol() + " " + within(compare.right(), Binding.OPERATOR);
        } else if (expr instanceof Expr.InList in) {
            return subject + not + "in (" + list(in.items(), ", ", Binding.OR) + ")";
        } else if (expr instanceof Expr.Like like) {
            String pattern = list(operands.subList(1, operands.size()), " escape ", Binding.OPERATOR);
            return subject + not + (like.ignoreCase() ? "ilike " : "like ") + pattern;
        }
        return subject + "is " + not + "null";
    }

    private String call(Expr.Call call) {
        String name = call.function().name();
        List<Expr> operands = call.operands();
        if (binding(call) == Binding.ATOM) {
            return name + "(" + list(operands, ", ", Binding.OR) + ")";
        }
        return (operands.size() == 1 ? name : "") + list(operands, " " + name + " ", Binding.ATOM);
    }

    private String choice(List<Expr> operands) {
        StringBuilder text = new StringBuilder("case");
        int last = operands.size() - 1;
        for (int i = 0; i < Math.min(last, 2 * SHOWN_ITEMS); i += 2) {
            text.append(" when ")
                    .append(print(operands.get(i)))
                    .append(" then ")
                    .append(print(operands.get(i + 1)));
        }
        return text + (last > 2 * SHOWN_ITEMS ? " ..." : "") + " else " + print(operands.get(last)) + " end";
    }

    private String list(List<Expr> items, String separator, Binding needed) {
        StringJoiner text = new StringJoiner(separator);
        for (Expr item : items.subList(0, Math.min(items.size(), SHOWN_ITEMS))) {
            text.add(within(item, needed));
        }
        if (items.size() > SHOWN_ITEMS) {
            text.add("... " + (items.size() - SHOWN_ITEMS) + " more");
        }
        return text.toString();
    }

    private String within(Expr expr, Binding needed) {
        return binding(expr).compareTo(needed) < 0 ? "(" + print(expr) + ")" : print(expr);
    }

    private static Binding binding(Expr expr) {
        if (expr instanceof Expr.Or) {
            return Binding.OR;
        } else if (expr instanceof Expr.And) {
            return Binding.AND;
        } else if (expr instanceof Expr.Predicate) {
            return expr instanceof Expr.Not ? Binding.NOT : Binding.COMPARISON;
        } else if (expr instanceof Expr.Cast cast && !isShown(cast)) {
            return binding(cast.operand());
        }
        return expr instanceof Expr.Call call
                        && !Character.isLetter(call.function().name().charAt(0))
                ? Binding.OPERATOR
                : Binding.ATOM;
    }

    private static String value(Family family, Cell cell) {
        boolean needsItsType = !cell.isNull() && !family.isNumber() && !family.isBytes() && family != Family.BOOLEAN;
        return needsItsType ? ValueText.literal(family, cell) : ValueText.brief(family, cell);
    }
}
