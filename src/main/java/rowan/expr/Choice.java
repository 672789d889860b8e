package rowan.expr;

import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Type;

/** The functions that give back one of their arguments, and so take any type. */
final class Choice implements ScalarFunction {
    static final Choice COALESCE = new Choice("coalesce");
    static final Choice NULLIF = new Choice("nullif");
    static final Choice GREATEST = new Choice("greatest");
    static final Choice LEAST = new Choice("least");

    private final String name;

    private Choice(String name) {
        this.name = name;
    }

    static @Nullable Choice named(String name) {
        return switch (name) {
            case "coalesce", "ifnull" -> COALESCE;
            case "nullif" -> NULLIF;
            case "greatest" -> GREATEST;
            case "least" -> LEAST;
            default -> null;
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Stability stability() {
        return Stability.CONSTANT;
    }

    @Override
    public boolean isStrict() {
        return false;
    }

    @Override
    public Evaluator compile(Expr.Call call, Evaluator[] operands, ExprCompiler.Inputs inputs) {
        if (this == COALESCE) {
            return new Coalesce(operands);
        }
        return this == NULLIF
                ? new NullIf(call, operands[0], operands[1])
                : new Extreme(call.type().family(), this == GREATEST ? 1 : -1, operands);
    }

    private static final class Coalesce extends Evaluator {
        private final Evaluator[] operands;

        Coalesce(Evaluator[] operands) {
            this.operands = operands;
        }

        @Override
        protected Cell compute() {
            for (Evaluator operand : operands) {
                Cell value = operand.eval();
                if (!value.isNull()) {
                    return value;
                }
            }
            return out.setNull();
        }
    }

    private static final class NullIf extends Evaluator {
        private final Evaluator first;
        private final Evaluator second;
        private final Family family;
        private final Converter widening;

        NullIf(Expr.Call call, Evaluator first, Evaluator second) {
            this.first = first;
            this.second = second;
            Type common = Coercion.unbounded(call.operands().get(1).type());
            family = common.family();
            widening = new Converter(call.operands().get(0).type(), common, Expr.Conversion.IMPLICIT, "");
        }

        @Override
        protected Cell compute() {
            Cell value = first.eval();
            if (value.isNull()) {
                return value;
            }
            Cell other = second.eval();
            boolean same = !other.isNull() && Comparer.equal(family, widening.convert(value, out), other);
            return same ? out.setNull() : value;
        }
    }

    /** The greatest or least of the operands that are not null. */
    private static final class Extreme extends Evaluator {
        private final Family family;
        private final int direction;
        private final Evaluator[] operands;

        Extreme(Family family, int direction, Evaluator[] operands) {
            this.family = family;
            this.direction = direction;
            this.operands = operands;
        }

        @Override
        protected Cell compute() {
            Cell best = out.setNull();
            for (Evaluator operand : operands) {
                Cell value = operand.eval();
                if (!value.isNull() && (best.isNull() || direction * Comparer.order(family, value, best) > 0)) {
                    best = value;
                }
            }
            return best;
        }
    }
}
