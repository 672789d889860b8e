package rowan.plan.choose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.IndexUse;
import rowan.plan.choose.JoinGraph.Link;
import rowan.plan.choose.JoinGraph.Member;
import rowan.plan.choose.JoinSequence.Method;
import rowan.plan.cost.Costs;
import rowan.plan.cost.Estimator;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;

/** Prices one step of a join order, by hashing or by index lookups, and turns a finished order into a plan. */
final class JoinSteps {
    /** Below this many rows, a table's filter cannot make a join order much worse. */
    private static final double SMALL_TABLE_ROWS = 1000;

    private final Chooser chooser;
    private final Estimator estimator;
    private final JoinGraph graph;
    /** How each member is read on its own. */
    private final List<Choice> alone;
    /** How a member is looked up, by its number and those of the members that it is linked to. */
    private final Map<List<Object>, Optional<Choice>> lookups = new HashMap<>();

    JoinSteps(Chooser chooser, JoinGraph graph) {
        this.chooser = chooser;
        this.estimator = chooser.estimator;
        this.graph = graph;
        this.alone = Lists.map(graph.members(), member -> chooser.choose(member.plan(), Wish.NONE));
        for (Member member : graph.members()) {
            if (unfiltered(member.plan()) instanceof Scan scan
                    && estimator.rows(scan.target().table()) > SMALL_TABLE_ROWS) {
                estimator.dependOn(conditionsOf(member.plan()), false);
            }
        }
    }

    private static Plan unfiltered(Plan plan) {
        return plan instanceof Stage.Filter filter ? filter.input() : plan;
    }

    private static List<Expr> conditionsOf(Plan plan) {
        return plan instanceof Stage.Filter filter ? Exprs.conjuncts(filter.condition()) : List.of();
    }

    List<JoinSequence> starts() {
        List<JoinSequence> starts = new ArrayList<>();
        for (Member member : graph.members()) {
            Choice input = alone.get(member.number());
            if (member.kind() == Join.Kind.SEMI && !member.lateral()) {
                input = withoutRepeats(member, input);
            } else if (member.kind() != Join.Kind.INNER || member.lateral()) {
                input = null;
            }
            if (input != null) {
                starts.add(start(member, input, false));
            }
        }
        return starts;
    }

    /** The tables that can come first and meet the wish. */
    List<JoinSequence> streamingStarts(Wish wish) {
        List<JoinSequence> starts = new ArrayList<>();
        for (Member member : graph.members()) {
            if (member.kind() == Join.Kind.INNER
                    && !member.lateral()
                    && unfiltered(member.plan()) instanceof Scan
                    && member.columns().containsAll(Lists.map(wish.order(), SortKey::value))) {
                Choice input = chooser.choose(member.plan(), wish);
                if (input.ordered() || !wish.hasOrder()) {
                    starts.add(start(member, input, true));
                }
            }
        }
        return starts;
    }

    private JoinSequence start(Member member, Choice input, boolean streaming) {
        BitSet members = new BitSet();
        members.set(member.number());
        List<Expr> own = Lists.map(graph.links(member, members), Link::condition);
        return new JoinSequence(
                null,
                members,
                Method.START,
                member.kind(),
                input,
                List.of(),
                own,
                input.rows(),
                input.cost(),
                streaming);
    }

    /** A semi join on equalities is an inner join with its right side's distinct values, which may then come first. */
    private @Nullable Choice withoutRepeats(Member member, Choice input) {
        List<Expr> values = new ArrayList<>();
        for (Link link : graph.allLinks(member)) {
            Join.Key key = HashJoin.keyOf(link.condition(), member.columns());
            if (key == null
                    || !member.columns().containsAll(Exprs.columns(key.right()))
                    || !Exprs.isCopyable(key.right())) {
                return null;
            }
            values.add(key.right());
        }
        if (values.isEmpty()) {
            return null;
        }
        return chooser.estimated(
                new Stage.Distinct(input.plan(), values, false),
                chooser.groups(values, input.rows()),
                input.cost() + input.rows() * Costs.HASH_BUILD_ROW,
                false);
    }

    /** The sequence with the member joined to it in the cheaper way; null if the member cannot come next. */
    @Nullable
    JoinSequence extend(JoinSequence before, Member member) {
        if (before.members().get(member.number()) || !JoinGraph.allJoined(member.needs(), before.members(), member)) {
            return null;
        }
        List<Expr> on = new ArrayList<>();
        List<Expr> after = new ArrayList<>();
        BitSet linked = new BitSet();
        for (Link link : graph.links(member, before.members())) {
            Member owner = link.owner();
            boolean joins = member.kind() == Join.Kind.INNER || (owner != null && owner.number() == member.number());
            (joins ? on : after).add(link.condition());
            linked.or(link.members());
        }
        Choice input = alone.get(member.number());
        double rows = JoinSizes.rows(estimator, member, before.rows(), input.rows(), on);
        boolean hasKeys = on.stream().anyMatch(condition -> HashJoin.keyOf(condition, member.columns()) != null);

        Method method = member.lateral() ? Method.NESTED_LOOP : Method.HASH;
        double cost = member.lateral()
                ? before.rows() * input.cost()
                : input.cost() + HashJoin.ownCost(before.rows(), input.rows(), hasKeys);
        Choice lookup = on.isEmpty()
                ? null
                : lookups.computeIfAbsent(List.of(member.number(), linked), key -> lookup(member, on))
                        .orElse(null);
        boolean mustLookUp = before.streaming() || chooser.indexUse == IndexUse.ALWAYS;
        if (lookup != null && (mustLookUp || before.rows() * lookup.cost() < cost)) {
            method = Method.NESTED_LOOP;
            input = lookup;
            cost = before.rows() * lookup.cost();
            on.clear();
        } else if (before.streaming() && method == Method.HASH) {
            return null;
        }
        BitSet members = (BitSet) before.members().clone();
        members.set(member.number());
        cost += before.cost() + rows * Costs.OUTPUT_ROW;
        return new JoinSequence(
                before, members, method, member.kind(), input, on, after, rows, cost, before.streaming());
    }

    /** Reading the member through an index for each row of the others, if the conditions lead into one. */
    private Optional<Choice> lookup(Member member, List<Expr> on) {
        if (!(unfiltered(member.plan()) instanceof Scan scan) || chooser.indexUse == IndexUse.NEVER) {
            return Optional.empty();
        }
        Set<Column> others = new HashSet<>();
        on.forEach(condition -> Exprs.addColumns(condition, others));
        others.removeAll(member.columns());
        Choice choice = chooser.read(scan, Lists.concat(conditionsOf(member.plan()), on), Wish.NONE);
        boolean usesOthers = !Collections.disjoint(Plans.freeColumns(unfiltered(choice.plan())), others);
        return usesOthers ? Optional.of(choice) : Optional.empty();
    }

    Choice build(JoinSequence sequence) {
        JoinSequence before = sequence.before();
        if (before == null) {
            return chooser.filtered(sequence.input(), sequence.after());
        }
        Choice left = build(before);
        Choice right = sequence.input();
        Plan plan;
        if (sequence.method() == Method.NESTED_LOOP) {
            plan = new Join.NestedLoop(sequence.kind(), left.plan(), right.plan(), Exprs.and(sequence.on()));
        } else {
            HashJoin hash = new HashJoin(left, right, sequence.on());
            boolean leftVaries = varies(left.plan());
            // A table built from rows that stay the same serves every run of the join.
            plan = leftVaries == varies(right.plan())
                    ? hash.plan(sequence.kind())
                    : hash.plan(sequence.kind(), !leftVaries);
        }
        boolean ordered = sequence.streaming() && left.ordered();
        return chooser.filtered(chooser.estimated(plan, sequence.rows(), sequence.cost(), ordered), sequence.after());
    }

    /** Whether the rows differ from one run to the next, as in a correlated subquery or a recursion. */
    private static boolean varies(Plan plan) {
        return !Plans.freeColumns(plan).isEmpty() || readsWorkTable(plan);
    }

    private static boolean readsWorkTable(Plan plan) {
        return plan instanceof Source.WorkTable
                || (!(plan instanceof Combination.Recursion)
                        && plan.inputs().stream().anyMatch(JoinSteps::readsWorkTable));
    }
}
