package rowan.exec.schema;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.ColumnDef;
import rowan.catalog.Entry;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.plan.Environment;
import rowan.plan.IndexUse;
import rowan.plan.Planner;
import rowan.plan.bind.Field;
import rowan.plan.bind.Relation;
import rowan.plan.cost.Statistics;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Source;
import rowan.sql.Parser;
import rowan.sql.Quoting;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.sql.ast.TableRef;
import rowan.storage.Pager;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Keeps the meaning of the views that read a table while the table is altered.
 *
 * <p>A view is text, so a new column could widen its {@code *}, join its {@code natural join} or capture a name of an
 * outer query. Each view is therefore planned before and after. If it no longer plans, or reads other columns, the
 * table's name in its text gives way to a subquery that looks like the old table, such as {@code (select a, b from t) t}.
 */
final class ViewRepair {
    private final Schema schema;
    private final TableDef before;
    /** The views that worked before the change, each after those that it reads. */
    private final List<Reader> readers = new ArrayList<>();

    private record Reader(ViewDef view, BitSet columns) {}

    /** Call this before the table changes. */
    ViewRepair(Schema schema, TableDef before) {
        this.schema = schema;
        this.before = before;
        List<ViewDef> users = schema.catalog().viewsUsing(before.name());
        for (ViewDef view : users.size() > 1 ? SchemaWriter.viewsInOrder(schema.catalog()) : users) {
            BitSet columns = users.contains(view) ? columnsRead(view) : null;
            if (columns != null) {
                readers.add(new Reader(view, columns));
            }
        }
    }

    /** Drops the views that need a column, or without {@code cascade} refuses the action. */
    void dropReaders(int position, boolean cascade, String action, int token) {
        for (Reader reader : readers) {
            if (reader.columns.get(position)) {
                String name = reader.view.name();
                if (!cascade) {
                    throw Schema.error(
                                    SqlState.DEPENDENT_OBJECTS,
                                    "cannot " + action + ": view " + name + " reads it",
                                    token)
                            .withHint("drop the view first");
                }
                schema.remove(reader.view);
                new Views(schema).dropUsers(name);
            }
        }
        readers.removeIf(reader -> schema.catalog().view(reader.view.name()) == null);
    }

    void tableRenamed(String name) {
        for (Reader reader : readers) {
            replaceTable(reader.view, name, Quoting.name(name));
        }
    }

    void columnRenamed(String old, String name) {
        for (Reader reader : readers) {
            if (!renameInPlace(reader.view, old, name)) {
                showOldTable(reader.view, IntUnaryOperator.identity());
            }
        }
    }

    /** Just respells the column, which reads better than a subquery, if the text leaves no doubt where it is meant. */
    private boolean renameInPlace(ViewDef view, String old, String name) {
        StoredText text = StoredText.ofQuery(view.sql());
        List<Expression.Column> uses = text.uses(old);
        List<Expression.Column> both = Lists.concat(uses, text.uses(name));
        Set<String> ownAliases = new HashSet<>();
        Set<String> otherAliases = new HashSet<>();
        for (TableRef item : text.find(TableRef.class)) {
            if (item instanceof TableRef.Named named) {
                String alias = named.alias() == null
                        ? named.name().name()
                        : named.alias().name().text();
                (isThisTable(named) ? ownAliases : otherAliases).add(Names.fold(alias));
            } else if (item instanceof TableRef.Derived derived && derived.alias() != null) {
                otherAliases.add(Names.fold(derived.alias().name().text()));
            } else if (item instanceof TableRef.Join join && join.natural()) {
                return false;
            }
        }
        boolean allQualified = both.stream().allMatch(use -> use.table() != null);
        if (text.count(old) + text.count(name) != both.size()
                || !Collections.disjoint(ownAliases, otherAliases)
                || !(allQualified || onlyHere(view, old, name))) {
            return false;
        }
        for (Expression.Column use : uses) {
            if (use.table() == null
                    || ownAliases.contains(Names.fold(use.table().name()))) {
                text.rename(use, name);
            }
        }
        return trySave(view, text) == null;
    }

    /** Whether none of the view's other tables and views has a column of either name. */
    private boolean onlyHere(ViewDef view, String old, String name) {
        List<String> others = new ArrayList<>();
        for (String used : view.uses()) {
            Entry entry = schema.catalog().relation(used);
            if (entry instanceof ViewDef other) {
                others.addAll(other.columnNames());
            } else if (entry instanceof TableDef other && other.id() != before.id()) {
                others.addAll(other.columnNames());
            }
        }
        return others.stream().noneMatch(other -> Names.same(other, old) || Names.same(other, name));
    }

    /** @param moved gives a column's new position from its old one, or -1 if it has gone */
    void columnsChanged(IntUnaryOperator moved) {
        for (Reader reader : readers) {
            BitSet expected = new BitSet();
            reader.columns.stream().map(moved).forEach(expected::set);
            if (!expected.equals(columnsRead(reader.view))) {
                showOldTable(reader.view, moved);
            }
        }
    }

    private void showOldTable(ViewDef view, IntUnaryOperator moved) {
        TableDef after = schema.latest(before);
        StringJoiner likeBefore = new StringJoiner(", ", "(select ", " from " + Quoting.name(after.name()) + ")");
        for (int old = 0; old < before.columns().size(); old++) {
            ColumnDef column = before.columns().get(old);
            int position = moved.applyAsInt(old);
            String name = Quoting.name(column.name());
            String value = position < 0
                    ? "cast(null as " + column.type() + ")"
                    : Quoting.name(after.columns().get(position).name());
            likeBefore.add(value.equals(name) ? name : value + " as " + name);
        }
        replaceTable(view, after.name(), likeBefore.toString());
    }

    /** The old name stays as an alias, for the columns that it qualifies. */
    private void replaceTable(ViewDef view, String newName, String replacement) {
        StoredText text = StoredText.ofQuery(view.sql());
        for (Query.CommonTable common : text.find(Query.CommonTable.class)) {
            String name = common.name().text();
            if (Names.same(name, before.name()) || Names.same(name, newName)) {
                throw cannotFollow(view, "it has a with query named " + name);
            }
        }
        for (TableRef.Named use : text.find(TableRef.Named.class)) {
            if (isThisTable(use)) {
                text.replace(use.name(), replacement + (use.alias() == null ? " " + Quoting.name(before.name()) : ""));
            }
        }
        String problem = trySave(view, text);
        if (problem != null) {
            throw cannotFollow(view, problem);
        }
    }

    private boolean isThisTable(TableRef.Named use) {
        String schemaName = use.name().schema();
        return Names.same(use.name().name(), before.name())
                && (schemaName == null || !Names.same(schemaName, "information_schema"));
    }

    /** Gives the view its edited text, or says what is wrong with that. */
    private @Nullable String trySave(ViewDef view, StoredText text) {
        try {
            new Views(schema).save(view.id(), view.name(), view.columnNames(), text.text());
            return null;
        } catch (RowanException e) {
            if (!isAboutTheQuery(e)) {
                throw e;
            }
            return String.valueOf(e.getMessage());
        }
    }

    private RowanException cannotFollow(ViewDef view, String reason) {
        String message = "view " + view.name() + " cannot follow this change to table " + before.name() + ": " + reason;
        return new RowanException(SqlState.DEPENDENT_OBJECTS, message).withHint("drop the view first");
    }

    /** The table's columns that the view's answer depends on, or null if the view does not work. */
    private @Nullable BitSet columnsRead(ViewDef view) {
        try {
            Planner planner = new Planner(
                    new WithoutIndexes(schema.environment()), schema.execution().slots());
            Relation relation = Views.bindStored(planner, Parser.parseStoredQuery(view.sql()));
            if (!Lists.map(relation.fields(), (Field field) -> Names.fold(field.name()))
                    .equals(Lists.map(view.queryNames(), Names::fold))) {
                return null;
            }
            BitSet columns = new BitSet();
            addColumnsRead(planner.optimize(relation.plan()), columns);
            return columns;
        } catch (RowanException e) {
            if (!isAboutTheQuery(e)) {
                throw e;
            }
            return null;
        }
    }

    /** Classes 22 and 42 are a statement's own faults, as against those of the disk or the connection. */
    private static boolean isAboutTheQuery(RowanException e) {
        return e.state().code().startsWith("42") || e.state().code().startsWith("22");
    }

    private void addColumnsRead(Plan plan, BitSet columns) {
        if (plan instanceof Scan scan && scan.target().table().id() == before.id()) {
            scan.target().reads().forEach(read -> columns.set(read.position()));
        }
        List<Plan> parts = new ArrayList<>(plan.inputs());
        if (plan instanceof Source.SharedScan shared) {
            parts.add(shared.query().plan());
        }
        Plans.expressions(plan)
                .forEach(expr -> Plans.mapSubplans(expr, subplan -> {
                    parts.add(subplan.plan());
                    return subplan.plan();
                }));
        parts.forEach(part -> addColumnsRead(part, columns));
    }

    /** A condition that an index answers reads no column, so these plans must use none. */
    private record WithoutIndexes(Environment real) implements Environment {
        @Override
        public IndexUse indexUse() {
            return IndexUse.NEVER;
        }

        @Override
        public Catalog catalog() {
            return real.catalog();
        }

        @Override
        public boolean ansi() {
            return real.ansi();
        }

        @Override
        public boolean doubleQuotesAlwaysStrings() {
            return real.doubleQuotesAlwaysStrings();
        }

        @Override
        public Statistics statistics() {
            return real.statistics();
        }

        @Override
        public Pager pager() {
            return real.pager();
        }
    }
}
