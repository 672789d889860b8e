package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Folding;
import rowan.expr.RowList;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.Value;

/**
 * Computes what is constant, and brings conditions to the plain form that later rules and the choice of indexes look
 * for: {@code not} innermost, {@code and} outermost, and {@code a = 1 or a = 2} as {@code a in (1, 2)}.
 *
 * <p>Literals in slots are left alone, so that the plan can be shared; the evaluator folds those once in each run.
 */
public final class FoldConstants implements Rule {
    /** Looking for a condition that all branches of an {@code or} share is quadratic in their length. */
    private static final int MOST_FACTORS = 32;

    private final Slots slots;

    public FoldConstants(Slots slots) {
        this.slots = slots;
    }

    @Override
    public Plan apply(Plan plan) {
        return Plans.mapExpressions(plan, this::fold);
    }

    public Expr fold(Expr original) {
        Expr expr = Exprs.mapOperands(original, this::fold);
        if (isConstant(expr)) {
            try {
                return new Expr.Constant(Folding.evaluate(expr, slots));
            } catch (RowanException failsWhenRun) {
                // It may never be reached, as in "case when false then 1 / 0 end".
                return expr;
            }
        }
        if (isStrict(expr) && hasNullOperand(expr)) {
            return new Expr.Constant(new Value(expr.type(), null));
        }
        if (expr instanceof Expr.Not not) {
            return negation(not.operand());
        }
        if (expr instanceof Expr.And) {
            return conjunction(expr.operands());
        }
        return expr instanceof Expr.Or ? disjunction(expr.operands()) : expr;
    }

    private static boolean isConstant(Expr expr) {
        List<Expr> operands = expr.operands();
        for (Expr operand : operands) {
            if (!(operand instanceof Expr.Constant)) {
                return false;
            }
        }
        return !operands.isEmpty() && Exprs.isLiteral(expr);
    }

    /** Whether one null operand makes it null, so that the others, which might fail, need not be computed. */
    private static boolean isStrict(Expr expr) {
        return (expr instanceof Expr.Call call && call.function().isStrict())
                || (expr instanceof Expr.Compare compare && compare.comparison().isStrict());
    }

    private static boolean hasNullOperand(Expr expr) {
        for (Expr operand : expr.operands()) {
            if (operand instanceof Expr.Constant constant && constant.value().isNull()) {
                return true;
            }
        }
        return false;
    }

    private static Expr negation(Expr expr) {
        if (expr instanceof Expr.Not not) {
            return not.operand();
        } else if (expr instanceof Expr.Compare compare) {
            return new Expr.Compare(compare.comparison().negated(), compare.left(), compare.right());
        } else if (expr instanceof Expr.And) {
            return disjunction(Lists.map(expr.operands(), FoldConstants::negation));
        } else if (expr instanceof Expr.Or or && RowList.of(or) == null) {
            return conjunction(Lists.map(expr.operands(), FoldConstants::negation));
        }
        return new Expr.Not(expr);
    }

    private static Expr conjunction(List<Expr> operands) {
        List<Expr> terms = Exprs.conjuncts(new Expr.And(operands));
        return terms.stream().anyMatch(Exprs::isFalse) ? Expr.Constant.FALSE : Exprs.and(terms);
    }

    private static Expr disjunction(List<Expr> operands) {
        List<Expr> branches = new ArrayList<>();
        for (Expr operand : operands) {
            if (Exprs.isTrue(operand)) {
                return operand;
            } else if (operand instanceof Expr.Or) {
                branches.addAll(operand.operands());
            } else if (!Exprs.isFalse(operand)) {
                branches.add(operand);
            }
        }
        return factored(withInLists(branches));
    }

    private static List<Expr> withInLists(List<Expr> branches) {
        List<Expr> merged = new ArrayList<>();
        Map<Expr, Integer> places = new HashMap<>();
        Map<Expr, List<Expr>> values = new HashMap<>();
        for (Expr branch : branches) {
            if (branch instanceof Expr.Compare test && test.comparison() == Comparison.EQUAL) {
                boolean mirrored = test.right() instanceof Expr.Column;
                Expr column = mirrored ? test.right() : test.left();
                Expr value = mirrored ? test.left() : test.right();
                if (column instanceof Expr.Column && Exprs.isLiteral(value)) {
                    values.computeIfAbsent(column, first -> new ArrayList<>()).add(value);
                    if (places.putIfAbsent(column, merged.size()) != null) {
                        continue;
                    }
                }
            }
            merged.add(branch);
        }
        places.forEach((column, place) -> {
            List<Expr> items = values.getOrDefault(column, List.of());
            if (items.size() > 1) {
                merged.set(place, new Expr.InList(column, items));
            }
        });
        return merged;
    }

    /** {@code (j and a) or (j and b)} is {@code j and (a or b)}, where {@code j} may be all that joins two tables. */
    private static Expr factored(List<Expr> branches) {
        List<Expr> shared = branches.size() < 2 ? new ArrayList<>() : Exprs.conjuncts(branches.get(0));
        if (shared.size() > MOST_FACTORS) {
            return Exprs.or(branches);
        }
        shared.removeIf(term -> !Exprs.isCopyable(term));
        for (int i = 1; i < branches.size() && !shared.isEmpty(); i++) {
            shared.retainAll(Exprs.conjuncts(branches.get(i)));
        }
        if (shared.isEmpty()) {
            return Exprs.or(branches);
        }
        List<Expr> rests = Lists.map(branches, branch -> {
            List<Expr> rest = Exprs.conjuncts(branch);
            rest.removeAll(shared);
            return Exprs.and(rest);
        });
        return conjunction(Lists.concat(shared, List.of(disjunction(rests))));
    }
}
