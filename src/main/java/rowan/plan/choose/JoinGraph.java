package rowan.plan.choose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Stage;

/**
 * A tree of joins, taken apart into its members and the conditions between them, so that they can be put together in
 * another order.
 *
 * <p>Inner members may come in any order. The right side of a left, semi or anti join may come anywhere after the
 * members that its own condition uses; so may a lateral member, after those that it reads.
 */
final class JoinGraph {
    /** One input. {@code needs} holds the members that must be joined before it. */
    record Member(int number, Plan plan, Join.Kind kind, Set<Column> columns, BitSet needs, boolean lateral) {}

    /** A condition, testable once its members are joined. With an owner, it is that member's join condition. */
    record Link(Expr condition, BitSet members, @Nullable Member owner) {}

    private final List<Member> members = new ArrayList<>();
    private final List<List<Link>> linksByMember = new ArrayList<>();
    private final List<Expr> lastConditions = new ArrayList<>();
    private final Map<Column, Integer> producers = new HashMap<>();

    JoinGraph(Plan plan) {
        takeApart(plan);
    }

    List<Member> members() {
        return members;
    }

    /** The conditions that wait until all is joined. */
    List<Expr> lastConditions() {
        return lastConditions;
    }

    /** The links that become testable when the member joins the others. */
    List<Link> links(Member member, BitSet joined) {
        List<Link> links = new ArrayList<>();
        for (Link link : linksByMember.get(member.number)) {
            if (allJoined(link.members, joined, member)) {
                links.add(link);
            }
        }
        return links;
    }

    List<Link> allLinks(Member member) {
        return linksByMember.get(member.number);
    }

    static boolean allJoined(BitSet wanted, BitSet joined, Member joining) {
        for (int number = wanted.nextSetBit(0); number >= 0; number = wanted.nextSetBit(number + 1)) {
            if (number != joining.number && !joined.get(number)) {
                return false;
            }
        }
        return true;
    }

    private void takeApart(Plan plan) {
        if (plan instanceof Stage.Filter filter && filter.input() instanceof Join.NestedLoop) {
            takeApart(filter.input());
            addLinks(filter.condition(), null);
        } else if (plan instanceof Join.NestedLoop join) {
            takeApart(join.left());
            if (join.kind() == Join.Kind.INNER) {
                takeApart(join.right());
                addLinks(join.condition(), null);
            } else {
                addLinks(join.condition(), addMember(join.right(), join.kind()));
            }
        } else {
            addMember(plan, Join.Kind.INNER);
        }
    }

    private Member addMember(Plan plan, Join.Kind kind) {
        BitSet needs = membersOf(Plans.freeColumns(plan));
        Member member = new Member(members.size(), plan, kind, new HashSet<>(plan.columns()), needs, !needs.isEmpty());
        members.add(member);
        linksByMember.add(new ArrayList<>());
        for (Column column : member.columns) {
            producers.put(column, member.number);
        }
        return member;
    }

    private void addLinks(Expr conditions, @Nullable Member owner) {
        for (Expr condition : Exprs.conjuncts(conditions)) {
            BitSet used = membersOf(Exprs.columns(condition));
            if (owner != null) {
                owner.needs.or(used);
                used.set(owner.number);
            } else if (used.isEmpty() || Exprs.staysInPlace(condition)) {
                lastConditions.add(condition);
                continue;
            }
            Link link = new Link(condition, used, owner);
            used.stream().forEach(number -> linksByMember.get(number).add(link));
        }
    }

    private BitSet membersOf(Set<Column> columns) {
        BitSet used = new BitSet();
        for (Column column : columns) {
            Integer producer = producers.get(column);
            if (producer != null) {
                used.set(producer);
            }
        }
        return used;
    }
}
