package rowan.expr;

import java.util.ArrayList;
import java.util.List;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Slots;

/**
 * Turns the expressions of one statement into evaluators.
 *
 * <p>A part that depends on no column is <i>fixed</i>: it is computed at most once in a run, when first needed.
 */
public final class ExprCompiler {
    /** Shorter lists are quicker to search than to hash. */
    private static final int HASHED_ITEMS = 6;

    /** What an expression takes from the plan around it. */
    public interface Inputs {
        Cell cell(Expr.Column column);

        /** The evaluator of a subquery, which sees to the operands and to any caching. */
        Evaluator subquery(Expr.Subquery subquery);

        /** The local time as a timestamp, the same all through a run. */
        long now();
    }

    private final Slots slots;
    private final Inputs inputs;
    private final Evaluator alwaysNull = fixed(new Cell());
    private final List<Evaluator> literalConversions = new ArrayList<>();
    private final List<Evaluator> computed = new ArrayList<>();

    public ExprCompiler(Slots slots, Inputs inputs) {
        this.slots = slots;
        this.inputs = inputs;
    }

    public Evaluator compile(Expr expr) {
        return once(node(expr));
    }

    /**
     * Forgets the last run's fixed values, and reads the string literals that stand for other types, so that a wrong
     * one is refused even if no row reaches it. The slots must be filled.
     */
    public void startRun() {
        for (int i = 0; i < computed.size(); i++) {
            computed.get(i).ready = null;
        }
        computed.clear();
        for (int i = 0; i < literalConversions.size(); i++) {
            literalConversions.get(i).eval();
        }
    }

    private Evaluator node(Expr expr) {
        if (expr instanceof Expr.Column column) {
            return Evaluator.of(inputs.cell(column));
        } else if (expr instanceof Expr.Slot slot) {
            return slot.type().family() == Family.NULL ? alwaysNull : fixed(slots.cell(slot.index()));
        } else if (expr instanceof Expr.Constant constant) {
            return constant.value().isNull()
                    ? alwaysNull
                    : fixed(constant.value().writeTo(new Cell()));
        } else if (expr instanceof Expr.Subquery subquery) {
            return inputs.subquery(subquery);
        } else if (expr instanceof Expr.Cast cast) {
            return cast(cast);
        }
        RowList rows = expr instanceof Expr.Or or ? RowList.of(or) : null;
        if (rows != null) {
            return lookUp(rows);
        }
        List<Expr> parts = expr.operands();
        Evaluator[] operands = new Evaluator[parts.size()];
        boolean anyNull = false;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = node(parts.get(i));
            anyNull |= operands[i] == alwaysNull;
        }
        if (anyNull && isStrict(expr)) {
            return alwaysNull;
        }
        boolean fixed = allFixed(operands, 0) && !isVolatile(expr);
        for (int i = 0; i < operands.length && !fixed; i++) {
            operands[i] = once(operands[i]);
        }
        Evaluator node = combine(expr, operands);
        node.fixed = fixed;
        return node;
    }

    private Evaluator combine(Expr expr, Evaluator[] operands) {
        if (expr instanceof Expr.Call call) {
            return call.function().compile(call, operands, inputs);
        } else if (expr instanceof Expr.Compare compare) {
            return new Comparer(compare.comparison(), compare.left().type().family(), operands[0], operands[1]);
        } else if (expr instanceof Expr.And) {
            return new Logic.And(operands);
        } else if (expr instanceof Expr.Or) {
            return new Logic.Or(operands);
        } else if (expr instanceof Expr.Not) {
            return new Logic.Not(operands[0]);
        } else if (expr instanceof Expr.IsNull) {
            return new Logic.IsNull(operands[0]);
        } else if (expr instanceof Expr.InList in) {
            Family family = in.value().type().family();
            if (in.items().size() < HASHED_ITEMS || !allFixed(operands, 1)) {
                return new Membership.Searched(family, operands);
            }
            Membership.Table table = new Membership.Table(family, operands);
            return new Membership.Hashed(operands[0], table, new Once(table));
        } else if (expr instanceof Expr.Like like) {
            LikePattern pattern = new LikePattern(like, operands);
            pattern.fixed = allFixed(operands, 1);
            return new LikeMatcher(like, operands[0], once(pattern));
        }
        return new Logic.Case(operands);
    }

    private Evaluator lookUp(RowList rows) {
        Family[] families =
                rows.columns().stream().map(column -> column.type().family()).toArray(Family[]::new);
        Evaluator found = new RowMembership(families, compileAll(rows.columns()), compileAll(rows.items()), Once::new);
        return rows.others().isEmpty()
                ? found
                : new Logic.Or(new Evaluator[] {found, new Logic.Or(compileAll(rows.others()))});
    }

    private Evaluator[] compileAll(List<Expr> exprs) {
        return exprs.stream().map(this::compile).toArray(Evaluator[]::new);
    }

    private Evaluator cast(Expr.Cast cast) {
        Evaluator operand = node(cast.operand());
        Converter converter = new Converter(cast.operand().type(), cast.type(), cast.conversion(), cast.target());
        if (operand == alwaysNull || converter.changesNothing()) {
            return operand;
        }
        Evaluator node = converter.over(operand, cast.origin());
        node.fixed = operand.fixed;
        if (cast.conversion() != Expr.Conversion.EXPLICIT
                && Coercion.isStringLiteral(cast.operand())
                && cast.type().family() != Family.TEXT) {
            node = once(node);
            literalConversions.add(node);
        }
        return node;
    }

    private static boolean isStrict(Expr expr) {
        return (expr instanceof Expr.Call call && call.function().isStrict())
                || (expr instanceof Expr.Compare compare && compare.comparison().isStrict());
    }

    static boolean isVolatile(Expr expr) {
        return expr instanceof Expr.Call call && call.function().stability() == ScalarFunction.Stability.VOLATILE;
    }

    private static boolean allFixed(Evaluator[] operands, int from) {
        for (int i = from; i < operands.length; i++) {
            if (!operands[i].fixed) {
                return false;
            }
        }
        return true;
    }

    private static Evaluator fixed(Cell cell) {
        Evaluator read = Evaluator.of(cell);
        read.fixed = true;
        return read;
    }

    private Evaluator once(Evaluator node) {
        return node.fixed && node.source() == null && !(node instanceof Once) ? new Once(node) : node;
    }

    /** Keeps a fixed node's value until the next run. The cell stays as it is, since nothing else calls that node. */
    private final class Once extends Evaluator {
        private final Evaluator node;

        Once(Evaluator node) {
            super(node.out);
            this.node = node;
            fixed = true;
        }

        @Override
        protected Cell compute() {
            Cell value = node.eval();
            ready = value;
            computed.add(this);
            return value;
        }
    }
}
