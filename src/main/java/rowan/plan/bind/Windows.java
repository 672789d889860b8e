package rowan.plan.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.expr.Typing;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Stage;
import rowan.plan.tree.WindowCall;
import rowan.plan.tree.WindowCall.Frame;
import rowan.plan.tree.WindowCall.Function;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Window;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;

/** The window functions of one select. Those with the same partition and order share a sort. */
final class Windows {
    private record Group(List<Expr> partition, List<SortKey> order, List<WindowCall> calls) {}

    private final Binder binder;
    private final List<Window.Named> named;
    private final Set<Column> results = new HashSet<>();
    private List<Group> groups = new ArrayList<>();

    Windows(Binder binder, List<Window.Named> named) {
        this.binder = binder;
        this.named = named;
    }

    static @Nullable Function positionalFunction(String name) {
        for (Function function : Function.values()) {
            if (function.name().equalsIgnoreCase(name)) {
                return function;
            }
        }
        return null;
    }

    Column add(Expression.Call call, Window over, Scope outer) {
        Clause clause = outer.clause();
        Scope scope = outer.in(new Clause("another window function", clause.grouping(), null, List.of()));
        Window window = inherit(over, named.size());
        List<Expr> partition = binder.expressions().bindAll(window.partitionBy(), scope);
        List<SortKey> order = CallBinder.sortKeys(binder, window.orderBy(), scope);
        WindowCall bound = bindCall(call, FrameBinder.bind(binder, window.frame(), order, scope), scope);
        group(partition, order).calls.add(bound);
        results.add(bound.column());
        return bound.column();
    }

    private Group group(List<Expr> partition, List<SortKey> order) {
        for (Group group : groups) {
            if (binder.same(group.partition, partition) && Grouping.sameOrder(binder, group.order, order)) {
                return group;
            }
        }
        // Each is a stage on top of the last.
        if (groups.size() == Limits.NESTING_DEPTH) {
            throw Limits.exceeded("the number of different windows in a select", Limits.NESTING_DEPTH);
        }
        Group group = new Group(partition, order, new ArrayList<>());
        groups.add(group);
        return group;
    }

    /** The window with all that it takes from the one it names, which must be among the first {@code visible}. */
    private Window inherit(Window window, int visible) {
        Name name = window.base();
        if (name == null) {
            return window;
        }
        for (int i = 0; i < visible; i++) {
            if (Names.same(named.get(i).name().text(), name.text())) {
                Window base = inherit(named.get(i).window(), i);
                if (!window.partitionBy().isEmpty()
                        || (!window.orderBy().isEmpty() && !base.orderBy().isEmpty())) {
                    String message = "cannot replace the partition or the order of window " + name.text();
                    throw Binder.error(SqlState.WINDOWING_ERROR, message, name.token());
                }
                return new Window(
                        null,
                        base.partitionBy(),
                        Lists.concat(base.orderBy(), window.orderBy()),
                        window.frame() == null ? base.frame() : window.frame(),
                        window.token());
            }
        }
        throw Binder.error(SqlState.UNDEFINED_OBJECT, "window " + name.text() + " does not exist", name.token());
    }

    private WindowCall bindCall(Expression.Call call, Frame frame, Scope scope) {
        if (Typing.isAggregate(call.name())) {
            if (call.distinct() || !call.orderBy().isEmpty()) {
                String message = "an aggregate over a window takes no distinct and no order by of its own";
                throw Binder.error(SqlState.NOT_SUPPORTED, message, call.token());
            }
            return new WindowCall.Aggregated(CallBinder.aggregation(binder, call, scope), frame);
        }
        Function function = positionalFunction(call.name());
        if (function == null) {
            String message = call.name() + " is neither a window function nor an aggregate";
            throw Binder.error(SqlState.UNDEFINED_FUNCTION, message, call.token())
                    .withHint(Names.didYouMean(
                            call.name(), Lists.map(List.of(Function.values()), known -> Names.fold(known.name()))));
        }
        CallBinder.refuseAggregateSyntax(call);
        List<Expr> arguments = arguments(function, call, binder.expressions().bindAll(call.arguments(), scope));
        Type type = switch (function) {
            case ROW_NUMBER, RANK, DENSE_RANK, NTILE -> Type.BIGINT;
            case PERCENT_RANK, CUME_DIST -> Type.DOUBLE;
            case LAG, LEAD -> valueOrDefault(arguments, call);
            case FIRST_VALUE, LAST_VALUE, NTH_VALUE -> arguments.get(0).type();
        };
        return new WindowCall.Positional(binder.newColumn(call.name() + "()", type), function, arguments, frame);
    }

    private List<Expr> arguments(Function function, Expression.Call call, List<Expr> given) {
        boolean shifts = function == Function.LAG || function == Function.LEAD;
        int least = switch (function) {
            case NTH_VALUE -> 2;
            case NTILE, LAG, LEAD, FIRST_VALUE, LAST_VALUE -> 1;
            default -> 0;
        };
        if (given.size() < least || given.size() > (shifts ? 3 : least)) {
            String message = call.name() + " takes " + (shifts ? "1 to 3" : least) + " argument(s)";
            throw Binder.error(SqlState.UNDEFINED_FUNCTION, message, call.token());
        }
        List<Expr> arguments = new ArrayList<>(given);
        if (shifts) {
            List<Expr> defaults = List.of(new Expr.Constant(Value.ofLong(1)), Expr.Constant.NULL);
            arguments.addAll(defaults.subList(given.size() - 1, 2));
        }
        int count = function == Function.NTILE ? 0 : 1;
        if (count < arguments.size()) {
            String target = "the count of " + call.name();
            arguments.set(
                    count, binder.typing.assign(arguments.get(count), Type.BIGINT, target, new Origin(call.token())));
        }
        return arguments;
    }

    /** Brings the value and the default of {@code lag} or {@code lead} to one type, and returns it. */
    private Type valueOrDefault(List<Expr> arguments, Expression.Call call) {
        Origin origin = new Origin(call.token());
        Type type = binder.typing.commonType(List.of(arguments.get(0), arguments.get(2)), call.name(), origin);
        arguments.set(0, binder.typing.convert(arguments.get(0), type, origin));
        arguments.set(2, binder.typing.convert(arguments.get(2), type, origin));
        return type;
    }

    boolean usesWindow(Expr expr) {
        return !results.isEmpty() && Exprs.usesAny(expr, results);
    }

    void mapExpressions(UnaryOperator<Expr> function) {
        groups = Lists.map(
                groups,
                group -> new Group(
                        Lists.map(group.partition, function),
                        SortKey.map(group.order, function),
                        Lists.map(group.calls, call -> call.map(function))));
    }

    Plan plan(Plan input) {
        Plan plan = input;
        for (Group group : groups) {
            List<SortKey> keys = Lists.concat(Lists.map(group.partition, key -> SortKey.of(key, false)), group.order);
            Plan sorted = keys.isEmpty() ? plan : new Stage.Sort(plan, keys, null);
            plan = new Stage.Window(sorted, group.partition, group.order, group.calls);
        }
        return plan;
    }
}
