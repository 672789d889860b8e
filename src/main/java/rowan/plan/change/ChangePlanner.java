package rowan.plan.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.OutputColumn;
import rowan.plan.Planner;
import rowan.plan.bind.Field;
import rowan.plan.bind.Relation;
import rowan.plan.bind.Scope;
import rowan.plan.change.ChangePlan.Returning;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;
import rowan.sql.ast.Change;
import rowan.sql.ast.Expression;
import rowan.sql.ast.TableRef;
import rowan.value.Names;

/** Plans one {@code insert}, {@code update} or {@code delete}. */
public final class ChangePlanner {
    private final Planner planner;
    private final Catalog catalog;
    private final Change change;
    private final TableDef table;
    private final String alias;
    private final Scope root;
    private final RowRules target;
    /** The stand-ins that {@code returning} has for values of other tables, and the values that they stand for. */
    private final Map<Column, Expr> carried = new LinkedHashMap<>();

    private ChangePlanner(Planner planner, Catalog catalog, Change change) {
        this.planner = planner;
        this.catalog = catalog;
        this.change = change;
        this.table = catalog.requireTable(change.table().plain(), change.table().token());
        this.alias = change.alias() == null ? table.name() : change.alias().text();
        this.root = planner.rootScope(change.with());
        this.target = RowRules.bind(planner, table);
    }

    public static ChangePlan plan(Change change, Planner planner, Catalog catalog) {
        ChangePlanner changePlanner = new ChangePlanner(planner, catalog, change);
        if (change instanceof Change.Insert insert) {
            return changePlanner.insert(insert);
        }
        return change instanceof Change.Update update
                ? changePlanner.update(update)
                : changePlanner.delete((Change.Delete) change);
    }

    private ChangePlan insert(Change.Insert insert) {
        InsertBinder binder = new InsertBinder(planner, insert, table, root);
        Plan source = binder.source();
        List<TableDef> read = List.copyOf(planner.tablesUsed());
        ChangePlan.OnConflict onConflict = binder.onConflict(alias, target.row());
        List<RowRules> cascades = onConflict != null && onConflict.changesRows() ? cascades() : List.of();
        boolean readsTarget = read.contains(table) || !Collections.disjoint(read, Lists.map(cascades, RowRules::table));
        return finish(
                source,
                new ChangePlan.Insert(binder.rowTokens(), readsTarget, onConflict),
                returning(List.of()),
                cascades);
    }

    private ChangePlan update(Change.Update update) {
        Search search = search(update.from(), update.where());
        Assignments set = Assignments.bind(planner, table, update.assignments(), search.scope);
        List<Assignment> values = new ArrayList<>();
        for (int i = 0; i < set.positions().size(); i++) {
            Column column = target.row().get(set.positions().get(i));
            values.add(new Assignment(
                    planner.newColumn(column.name(), column.type()),
                    set.values().get(i)));
        }
        return finish(search, values, new ChangePlan.Update(set.positions(), set.renumbers()));
    }

    private ChangePlan delete(Change.Delete delete) {
        return finish(search(delete.using(), delete.where()), List.of(), new ChangePlan.Delete());
    }

    /** The rows to change, each once, with their primary key and the fields of the tables that they are joined to. */
    private record Search(Plan plan, List<Column> key, Scope scope, List<Field> joined) {}

    private Search search(List<TableRef> others, @Nullable Expression where) {
        Relation scan = planner.bindTable(table, alias, table.hasRowNumber());
        List<Column> key =
                Lists.map(table.trees().get(0).positions(), scan.plan().columns()::get);
        Relation all = others.isEmpty() ? scan : planner.bindJoined(scan, others, root);
        Scope scope = root.with(all.fields());
        Plan plan = all.plan();
        if (where != null) {
            plan = new Stage.Filter(plan, planner.bindCondition(where, scope, "where"));
        }
        if (!others.isEmpty()) {
            plan = new Stage.Distinct(plan, List.copyOf(key), false);
        }
        return new Search(
                plan,
                key,
                scope,
                all.fields().subList(scan.fields().size(), all.fields().size()));
    }

    private ChangePlan finish(Search search, List<Assignment> values, ChangePlan.Action action) {
        Returning returning = returning(search.joined);
        List<Assignment> outputs = Lists.concat(Lists.map(search.key, Assignment::keep), values);
        carried.forEach((standIn, value) ->
                outputs.add(new Assignment(planner.newColumn(standIn.name(), value.type()), value)));
        return finish(new Stage.Project(search.plan, outputs), action, returning, cascades());
    }

    private ChangePlan finish(Plan source, ChangePlan.Action action, Returning returning, List<RowRules> cascades) {
        return new ChangePlan(
                target,
                planner.optimize(source),
                action,
                returning,
                cascades,
                planner.estimates(),
                change.table().token());
    }

    private Returning returning(List<Field> joined) {
        if (change.returning().isEmpty()) {
            return Returning.NOTHING;
        }
        List<Field> fields = RowRules.fields(table, alias, target.row());
        for (Field field : joined) {
            Column standIn = planner.newColumn(field.name(), field.value().type());
            carried.put(standIn, field.value());
            fields.add(new Field(field.table(), field.name(), standIn, field.visibility(), field.source()));
        }
        Relation result = planner.bindSelectList(change.returning(), Source.Values.oneRow(), root.with(fields));
        List<Expr> values = new ArrayList<>();
        Set<Column> used = new HashSet<>();
        for (Assignment item : ((Stage.Project) result.plan()).assignments()) {
            values.add(planner.optimize(item.value()));
            Exprs.addColumns(item.value(), used);
        }
        carried.keySet().retainAll(used);
        return new Returning(
                Lists.map(result.fields(), field -> new OutputColumn(field.name(), field.column(), field.source())),
                values,
                List.copyOf(carried.keySet()));
    }

    /** Follows, from the target, every foreign key that has an action. */
    private List<RowRules> cascades() {
        List<RowRules> reached = new ArrayList<>(List.of(target));
        Set<Integer> seen = new HashSet<>(Set.of(table.id()));
        for (int next = 0; next < reached.size(); next++) {
            String parent = reached.get(next).table().name();
            for (TableDef child : catalog.children(parent)) {
                for (ForeignKeyDef key : child.foreignKeys()) {
                    boolean acts =
                            key.onDelete().changesRows() || key.onUpdate().changesRows();
                    if (acts && Names.same(key.parentTable(), parent) && seen.add(child.id())) {
                        reached.add(RowRules.bind(planner, child));
                    }
                }
            }
        }
        return reached.subList(1, reached.size());
    }
}
