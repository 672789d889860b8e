package rowan.plan.change;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.plan.Planner;
import rowan.plan.bind.Field;
import rowan.plan.bind.Relation;
import rowan.plan.bind.Scope;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;
import rowan.sql.ast.Change;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Binds the parts that only {@code insert} has: its rows, and {@code on conflict}. */
final class InsertBinder {
    private final Planner planner;
    private final Change.Insert insert;
    private final TableDef table;
    private final Scope root;
    /** The columns that the statement gives values for, in its order. */
    private final List<Integer> given;

    private final @Nullable Expr[] defaults;

    InsertBinder(Planner planner, Change.Insert insert, TableDef table, Scope root) {
        this.planner = planner;
        this.insert = insert;
        this.table = table;
        this.root = root;
        this.given = Assignments.positions(table, insert.columns());
        this.defaults = new Expr[table.columns().size()];
        if (given.isEmpty() && insert.source() != null) {
            for (int position = 0; position < defaults.length; position++) {
                given.add(position);
            }
        }
    }

    /** A plan that gives whole rows of the table, with defaults where the statement gives no value. */
    Plan source() {
        Query source = insert.source();
        if (source == null) {
            return completed(Source.Values.oneRow(), List.of());
        }
        return source instanceof Query.Values values ? written(values) : selected(source);
    }

    List<Integer> rowTokens() {
        return insert.source() instanceof Query.Values values
                ? Lists.map(values.rows(), Expression.Row::token)
                : List.of();
    }

    /** Each value goes straight to its column's type, so the rows of the list need not agree with one another. */
    private Plan written(Query.Values values) {
        List<String> targets = Lists.map(given, position -> RowRules.describe(table, position));
        List<List<Expr>> rows = new ArrayList<>(values.rows().size());
        for (Expression.Row written : values.rows()) {
            requireWidth(written.items().size(), written.token());
            List<Expr> row = new ArrayList<>(given.size());
            for (int i = 0; i < given.size(); i++) {
                Expression value = written.items().get(i);
                int position = given.get(i);
                if (value instanceof Expression.Default) {
                    row.add(defaultOf(position));
                } else {
                    requireWritable(position, value.token());
                    row.add(planner.bindAssigned(value, root, table.type(position), targets.get(i)));
                }
            }
            rows.add(row);
        }
        List<Column> columns = Lists.map(given, this::newColumn);
        return completed(new Source.Values(columns, rows), List.copyOf(columns));
    }

    private Plan selected(Query query) {
        Relation relation = planner.bindQuery(query, root);
        requireWidth(relation.fields().size(), query.token());
        List<Expr> values = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            int position = given.get(i);
            requireWritable(position, query.token());
            String target = RowRules.describe(table, position);
            values.add(planner.typing()
                    .assign(literalOrColumn(relation, i), table.type(position), target, new Origin(query.token())));
        }
        return completed(relation.plan(), values);
    }

    /** A string literal converts to more types than a text column does, so one in a select list stays a literal. */
    private static Expr literalOrColumn(Relation relation, int field) {
        if (relation.plan() instanceof Stage.Project project) {
            Expr value = project.assignments().get(field).value();
            if (value instanceof Expr.Slot || value instanceof Expr.Constant) {
                return value;
            }
        }
        return relation.fields().get(field).column();
    }

    private Plan completed(Plan input, List<Expr> values) {
        List<Assignment> row = new ArrayList<>();
        for (int position = 0; position < defaults.length; position++) {
            int i = given.indexOf(position);
            if (i >= 0 && input instanceof Source.Values && values.get(i) instanceof Column written) {
                row.add(Assignment.keep(written));
            } else {
                row.add(new Assignment(newColumn(position), i < 0 ? defaultOf(position) : values.get(i)));
            }
        }
        return new Stage.Project(input, row);
    }

    private Column newColumn(int position) {
        return planner.newColumn(table.columns().get(position).name(), table.type(position));
    }

    private Expr defaultOf(int position) {
        Expr value = defaults[position];
        if (value == null) {
            value = RowRules.defaultOf(planner, table, position);
            defaults[position] = value;
        }
        return value;
    }

    private void requireWritable(int position, int token) {
        if (!insert.overriding()) {
            Assignments.refuseIfAlwaysGenerated(
                    table, position, token, "leave it out, or write overriding system value before the rows");
        }
    }

    private void requireWidth(int width, int token) {
        if (width != given.size()) {
            String message = "insert into " + table.name() + " needs " + given.size()
                    + (given.size() == 1 ? " value" : " values") + " in a row, not " + width;
            throw new RowanException(SqlState.SYNTAX_ERROR, message)
                    .withHint("the columns are " + String.join(", ", table.columnNames(given)))
                    .at(token);
        }
    }

    /** The clause's expressions see the row that is there under the table's name, and the new one as excluded. */
    ChangePlan.@Nullable OnConflict onConflict(String alias, List<Column> proposed) {
        Change.OnConflict clause = insert.onConflict();
        if (clause == null) {
            return null;
        }
        List<Column> existing = RowRules.newRow(planner, table);
        List<Field> excluded = Lists.map(
                RowRules.fields(table, "excluded", proposed), field -> field.with(Field.Visibility.QUALIFIED));
        Scope scope = root.with(Lists.concat(RowRules.fields(table, alias, existing), excluded));
        Assignments set = Assignments.bind(planner, table, clause.assignments(), scope);
        Expr condition =
                clause.where() == null ? Expr.Constant.TRUE : planner.bindCondition(clause.where(), scope, "where");
        return new ChangePlan.OnConflict(
                conflictKey(clause),
                existing,
                planner.optimize(condition),
                set.positions(),
                Lists.map(set.values(), planner::optimize),
                set.renumbers(),
                clause.replaces());
    }

    private @Nullable IndexDef conflictKey(Change.OnConflict clause) {
        Name name = clause.constraint();
        if (name != null) {
            IndexDef index = table.index(name.text());
            if (index == null || !index.unique()) {
                String message = "table " + table.name() + " has no unique constraint " + name.text();
                throw new RowanException(SqlState.UNDEFINED_OBJECT, message)
                        .withHint(Names.didYouMean(name.text(), Lists.map(table.indexes(), IndexDef::name)))
                        .at(name.token());
            }
            return index;
        }
        if (clause.columns().isEmpty()) {
            return null;
        }
        List<Integer> positions = Assignments.positions(table, clause.columns());
        IndexDef index = table.uniqueIndexOn(positions);
        if (index == null) {
            String message = "table " + table.name() + " has no primary key or unique constraint on ("
                    + String.join(", ", table.columnNames(positions)) + ")";
            throw new RowanException(SqlState.INVALID_COLUMN_REFERENCE, message)
                    .at(clause.columns().get(0).token());
        }
        return index;
    }
}
