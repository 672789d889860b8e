package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Exprs;

/** Conditions on one side of a join that follow from its conditions on both, and so can narrow that side first. */
final class ImpliedConditions {
    private ImpliedConditions() {}

    static List<Expr> of(List<Expr> conditions, Set<Column> left, Set<Column> right) {
        List<Expr> implied = new ArrayList<>();
        Map<Expr, Expr> values = new HashMap<>();
        for (Expr condition : conditions) {
            if (condition instanceof Expr.Compare test
                    && test.comparison() == Comparison.EQUAL
                    && test.left() instanceof Column
                    && Exprs.isLiteral(test.right())) {
                values.put(test.left(), test.right());
            }
        }
        for (Expr condition : conditions) {
            if (!Exprs.usesAny(condition, left) || !Exprs.usesAny(condition, right)) {
                continue;
            }
            if (condition instanceof Expr.Or or) {
                addOwnBranches(or, left, right, implied);
                addOwnBranches(or, right, left, implied);
            } else if (condition instanceof Expr.Compare test
                    && test.comparison() == Comparison.EQUAL
                    && test.left() instanceof Column a
                    && test.right() instanceof Column b
                    && values.containsKey(a) != values.containsKey(b)) {
                // From a = b and a = 5 follows b = 5.
                Expr value = values.getOrDefault(a, values.getOrDefault(b, a));
                implied.add(new Expr.Compare(Comparison.EQUAL, values.containsKey(a) ? b : a, value));
            }
        }
        return implied;
    }

    /** From {@code (t.a = 1 and u.b = 2) or (t.a = 3 and u.b = 4)} follows {@code t.a = 1 or t.a = 3}. */
    private static void addOwnBranches(Expr.Or or, Set<Column> own, Set<Column> other, List<Expr> implied) {
        List<Expr> branches = new ArrayList<>();
        for (Expr branch : or.operands()) {
            List<Expr> terms = Exprs.conjuncts(branch);
            terms.removeIf(term -> Exprs.usesAny(term, other) || !Exprs.usesAny(term, own) || !cannotFail(term));
            if (terms.isEmpty()) {
                return;
            }
            branches.add(Exprs.and(terms));
        }
        implied.add(Exprs.or(branches));
    }

    /** A term that is taken out of its branch loses any guard that stood before it. */
    private static boolean cannotFail(Expr term) {
        return !Exprs.any(
                term,
                part -> part instanceof Expr.Subquery
                        || (part instanceof Expr.Call && !Exprs.isLiteral(part))
                        || (part instanceof Expr.Cast cast && cast.conversion() != Expr.Conversion.IMPLICIT));
    }
}
