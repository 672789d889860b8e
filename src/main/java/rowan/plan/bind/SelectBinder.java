package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import rowan.expr.Expr;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Stage;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Binds one {@code select}. Its clauses apply in this order, and each is a node over the one before:
 *
 * <pre>from, where, group by, having, window functions, the select list, distinct, order by</pre>
 */
final class SelectBinder {
    private final Binder binder;
    private final Query.Select select;
    private final Relation from;
    private final Scope rows;
    private final Grouping grouping;
    private final Windows windows;
    private final List<Field> outputs;
    /** The outputs, and after them the values that are computed only to sort by. */
    private final List<Field> computed;

    SelectBinder(Binder binder, Query.Select select, Scope outer) {
        this.binder = binder;
        this.select = select;
        this.from = binder.from().bind(select.from(), outer);
        this.rows = outer.with(from.fields());
        this.grouping = new Grouping(binder, from.plan());
        this.windows = new Windows(binder, select.windows());
        Scope list = rows.in(new Clause("the select list", grouping, windows, List.of()));
        this.outputs = new SelectList(binder, select.items(), from.fields(), list).outputs();
        this.computed = new ArrayList<>(outputs);
    }

    Relation bind(List<rowan.sql.ast.SortKey> orderBy) {
        Plan filtered = Plans.filter(from.plan(), where());
        for (Expression key : select.groupBy()) {
            grouping.addKey(groupKey(key));
        }
        List<Expr> having = having();
        List<Integer> sorted = Lists.map(orderBy, key -> place(key.expression(), "order by"));
        List<Integer> distinctOn = Lists.map(select.distinctOn(), key -> place(key, "distinct on"));

        having = Lists.map(having, grouping::lift);
        windows.mapExpressions(grouping::lift);
        List<Field> lifted = Lists.map(computed, field -> field.withValue(grouping.lift(field.value())));
        Plan groups = Plans.filter(grouping.plan(filtered), having);
        Relation projected = SelectList.project(binder, windows.plan(groups), lifted);

        Plan plan = projected.plan();
        List<Expr.Column> columns = plan.columns();
        List<SortKey> order = new ArrayList<>();
        for (int i = 0; i < orderBy.size(); i++) {
            order.add(new SortKey(
                    columns.get(sorted.get(i)),
                    orderBy.get(i).descending(),
                    orderBy.get(i).nullsFirst()));
        }
        if (select.distinct()) {
            plan = new Stage.Distinct(plan, List.copyOf(columns), false);
        }
        if (!distinctOn.isEmpty()) {
            plan = firstOfEach(plan, Lists.map(distinctOn, columns::get), order);
        } else if (!order.isEmpty()) {
            plan = new Stage.Sort(plan, order, null);
        }
        if (computed.size() > outputs.size()) {
            plan = Stage.Project.keeping(plan, columns.subList(0, outputs.size()));
        }
        return new Relation(plan, projected.fields().subList(0, outputs.size()));
    }

    private List<Expr> where() {
        Expression where = select.where();
        if (where == null) {
            return List.of();
        }
        try {
            return Exprs.conjuncts(binder.expressions().condition(where, rows.in("where"), "where"));
        } catch (RowanException e) {
            throw explainAlias(e);
        }
    }

    private RowanException explainAlias(RowanException error) {
        for (Field output : outputs) {
            if (error.state() == SqlState.UNDEFINED_COLUMN
                    && ("column " + output.name() + " does not exist").equalsIgnoreCase(error.getMessage())) {
                return error.withHint("where applies before the select list has named it: repeat its expression");
            }
        }
        return error;
    }

    /** A column of the input comes before an output of the same name, unlike in {@code order by}. */
    private Expr groupKey(Expression term) {
        Scope scope = rows.in("group by");
        boolean isInput =
                term instanceof Expression.Column column && ColumnNames.named(column.name(), from.fields()) != null;
        Field output = isInput ? null : SelectList.referredTo(binder, term, outputs, scope);
        if (output == null) {
            return binder.expressions().bind(term, scope);
        }
        if (grouping.usesAggregate(output.value()) || windows.usesWindow(output.value())) {
            String message = "cannot group by " + output.name() + ", which is computed from the groups";
            throw Binder.error(SqlState.GROUPING_ERROR, message, term.token());
        }
        return output.value();
    }

    private List<Expr> having() {
        Expression having = select.having();
        if (having == null) {
            return List.of();
        }
        grouping.require();
        Scope scope = rows.in(new Clause("having", grouping, null, aliases(false)));
        return Exprs.conjuncts(binder.expressions().condition(having, scope, "having"));
    }

    /** The outputs that an expression in a later clause may name. */
    private List<Field> aliases(boolean afterWindows) {
        List<Field> aliases = new ArrayList<>();
        for (Field output : outputs) {
            if (Exprs.isCopyable(output.value()) && (afterWindows || !windows.usesWindow(output.value()))) {
                aliases.add(output);
            }
        }
        return aliases;
    }

    /** The place among the computed values of one to sort by, which is added if it is new. */
    private int place(Expression term, String clause) {
        Scope scope = rows.in(new Clause(clause, grouping, windows, aliases(true)));
        Field output = SelectList.referredTo(binder, term, outputs, scope);
        if (output != null) {
            return outputs.indexOf(output);
        }
        Expr value = binder.expressions().bind(term, scope);
        for (int i = 0; i < computed.size(); i++) {
            if (binder.same(computed.get(i).value(), value)) {
                return i;
            }
        }
        if (select.distinct()) {
            String message = "with select distinct, order by can use only what is in the select list";
            throw Binder.error(SqlState.INVALID_COLUMN_REFERENCE, message, term.token());
        }
        computed.add(Field.of("sort" + (computed.size() - outputs.size() + 1), value));
        return computed.size() - 1;
    }

    /** {@code distinct on}: sorts so that equal keys come together, and keeps the first row of each run. */
    private Plan firstOfEach(Plan plan, List<Expr> keys, List<SortKey> order) {
        List<Expr> unsorted = new ArrayList<>(keys);
        for (SortKey key : order) {
            if (!unsorted.isEmpty() && !keys.contains(key.value())) {
                String message = "order by must begin with the values of distinct on";
                throw Binder.error(SqlState.INVALID_COLUMN_REFERENCE, message, select.token());
            }
            unsorted.removeIf(key.value()::equals);
        }
        List<SortKey> fullOrder = Lists.concat(order, Lists.map(unsorted, key -> SortKey.of(key, false)));
        return new Stage.Distinct(new Stage.Sort(plan, fullOrder, null), keys, true);
    }
}
