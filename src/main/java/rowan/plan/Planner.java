package rowan.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Typing;
import rowan.plan.bind.Binder;
import rowan.plan.bind.Relation;
import rowan.plan.bind.Scope;
import rowan.plan.bind.SelectList;
import rowan.plan.choose.Chooser;
import rowan.plan.cost.Estimator;
import rowan.plan.rewrite.FoldConstants;
import rowan.plan.rewrite.PruneColumns;
import rowan.plan.rewrite.Rule;
import rowan.plan.rewrite.Rules;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.SharedQuery;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.sql.ast.SelectItem;
import rowan.sql.ast.TableRef;
import rowan.value.Slots;
import rowan.value.Type;

/**
 * Plans one statement, in three steps: <em>bind</em> its names and types into a plain plan, <em>rewrite</em> that by
 * rules, and <em>choose</em> its indexes and joins by cost. A query needs only {@link #plan}; statements that change
 * data put their plans together from the other methods.
 */
public final class Planner {
    private final Binder binder;
    private final FoldConstants folding;
    private final List<Rule> rules;
    private final Chooser chooser;
    private final Estimates estimates = new Estimates();
    private final Set<SharedQuery> optimized = new HashSet<>();

    public Planner(Environment environment, Slots slots) {
        binder = new Binder(environment, slots);
        folding = new FoldConstants(slots);
        rules = Rules.inOrder(binder, folding, environment.indexUse());
        Estimator estimator = new Estimator(environment, slots, binder.parameterSlots());
        chooser = new Chooser(binder, estimator, estimates, environment.indexUse());
    }

    public QueryPlan plan(Query query) {
        return finish(bindQuery(query, Scope.EMPTY));
    }

    public QueryPlan finish(Relation relation) {
        List<OutputColumn> columns =
                Lists.map(relation.fields(), field -> new OutputColumn(field.name(), field.column(), field.source()));
        return new QueryPlan(optimize(relation.plan()), columns, estimates);
    }

    /** A better plan with the same columns. */
    public Plan optimize(Plan bound) {
        return optimize(bound, false);
    }

    private Plan optimizeSubquery(Subplan subplan) {
        return optimize(subplan.plan(), subplan.use() instanceof Subplan.Any);
    }

    private Plan optimize(Plan bound, boolean ignoresRepeats) {
        List<Expr.Column> columns = bound.columns();
        Plan plan = bound instanceof Stage.Project ? bound : Stage.Project.keeping(bound, columns);
        for (Rule rule : rules) {
            plan = rule.apply(plan);
        }
        Plan chosen = chooser.choose(optimizeNested(plan), ignoresRepeats);
        // A condition that an index answers no longer needs its column.
        return new PruneColumns(estimates::carry).apply(chosen);
    }

    /** For an expression that is part of no plan. */
    public Expr optimize(Expr expr) {
        return Plans.mapSubplans(folding.fold(expr), this::optimizeSubquery);
    }

    private Plan optimizeNested(Plan plan) {
        if (plan instanceof Source.SharedScan scan && optimized.add(scan.query())) {
            scan.query().replacePlan(optimize(scan.query().plan()));
        }
        return plan.map(this::optimizeNested, expr -> Plans.mapSubplans(expr, this::optimizeSubquery));
    }

    /** The statement's outermost scope. */
    public Scope rootScope(Query.CommonTables with) {
        return binder.queries().declare(with, Scope.EMPTY);
    }

    public Relation bindQuery(Query query, Scope outer) {
        return binder.queries().bind(query, outer);
    }

    /** A scan of all the table's columns. The row number, if asked for, is the scan's last column and in no field. */
    public Relation bindTable(TableDef table, String alias, boolean withRowNumber) {
        return binder.tables().scan(table, alias, withRowNumber);
    }

    public Relation bindJoined(Relation target, List<TableRef> from, Scope outer) {
        return binder.from().crossed(target, from, outer);
    }

    /** Binds a condition with no aggregate or window function. The clause names its place, for errors. */
    public Expr bindCondition(Expression condition, Scope scope, String clause) {
        return binder.expressions().condition(condition, scope.in(clause), clause);
    }

    /** Binds a value and converts it for a target such as "column t.c". */
    public Expr bindAssigned(Expression value, Scope scope, Type type, String target) {
        return binder.expressions().assigned(value, scope.in("a value for a column"), type, target);
    }

    /** Binds the items of {@code returning}, over an input whose fields are the scope's. */
    public Relation bindSelectList(List<SelectItem> items, Plan input, Scope scope) {
        return SelectList.project(binder, items, input, scope.in("returning"));
    }

    /** Binds a stored check or default so that it means the same whichever way {@code ansi} is set. */
    public <T> T withStoredRules(Supplier<T> binding) {
        return binder.withStoredRules(binding);
    }

    public Expr.Column newColumn(String name, Type type) {
        return binder.newColumn(name, type);
    }

    public Typing typing() {
        return binder.typing();
    }

    public Estimates estimates() {
        return estimates;
    }

    public Set<TableDef> tablesUsed() {
        return binder.tablesUsed();
    }

    public Set<String> viewsUsed() {
        return binder.viewsUsed();
    }
}
