package rowan.plan.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;

/**
 * Turns {@code in}, {@code exists} and {@code not exists} in a {@code where} into semi and anti joins, which can be
 * hashed and reordered, where a subquery would run once for each row. {@code not in} stays, since one null makes it
 * unknown for every row.
 */
final class SubqueriesToJoins implements Rule {
    /** Each join makes the plan deeper, which a long chain of {@code and} must not do without end. */
    static final int MOST_JOINS = 16;

    @Override
    public Plan apply(Plan node) {
        Plan plan = Plans.mapInputs(node, this::apply);
        if (!(plan instanceof Stage.Filter filter)) {
            return plan;
        }
        Plan joined = filter.input();
        List<Expr> rest = new ArrayList<>();
        int joins = 0;
        for (Expr condition : Exprs.conjuncts(filter.condition())) {
            Plan join = joins < MOST_JOINS ? asJoin(joined, condition) : null;
            if (join == null) {
                rest.add(condition);
            } else {
                joined = join;
                joins++;
            }
        }
        return Plans.filter(joined, rest);
    }

    private @Nullable Plan asJoin(Plan outer, Expr condition) {
        boolean negated = condition instanceof Expr.Not;
        Expr test = negated ? condition.operands().get(0) : condition;
        if (!(test instanceof Expr.Subquery subquery) || Exprs.isVolatile(test)) {
            return null;
        }
        Subplan subplan = (Subplan) subquery.query();
        boolean correlated = !subplan.parameters().isEmpty();
        boolean isIn = subplan.use() instanceof Subplan.Any any && any.comparison() == Comparison.EQUAL;
        if (isIn ? negated : !(correlated && subplan.use() instanceof Subplan.Exists)) {
            return null;
        }

        // Neither order nor repeats matter to the answer, and the select list matters only to "in".
        Plan body = subplan.plan();
        List<Expr> values = isIn ? List.copyOf(body.columns()) : List.of();
        while (body instanceof Stage.Sort || (body instanceof Stage.Distinct distinct && !distinct.adjacent())) {
            body = body.inputs().get(0);
        }
        if (body instanceof Stage.Project project && correlated) {
            values = isIn ? Lists.map(project.assignments(), Stage.Assignment::value) : values;
            body = project.input();
        }
        Correlation correlation = Correlation.of(subquery, body);
        if (correlation == null) {
            return null;
        }
        List<Expr> matches = Lists.map(correlation.ties(), correlation::outside);
        for (int i = 0; i < values.size(); i++) {
            Expr compared = subquery.operands().get(subplan.parameters().size() + i);
            matches.add(new Expr.Compare(Comparison.EQUAL, compared, correlation.outside(values.get(i))));
        }
        if (!isIn && matches.stream().noneMatch(SubqueriesToJoins::isEquality)) {
            // With nothing to hash or look up by, a subquery that stops at its first row is no worse.
            return null;
        }
        return new Join.NestedLoop(
                negated ? Join.Kind.ANTI : Join.Kind.SEMI, outer, apply(correlation.rows()), Exprs.and(matches));
    }

    private static boolean isEquality(Expr condition) {
        return condition instanceof Expr.Compare compare && compare.comparison() == Comparison.EQUAL;
    }
}
