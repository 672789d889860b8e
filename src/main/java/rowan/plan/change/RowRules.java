package rowan.plan.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rowan.catalog.CheckDef;
import rowan.catalog.ColumnDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.Planner;
import rowan.plan.bind.Field;
import rowan.plan.bind.Scope;
import rowan.sql.Parser;
import rowan.sql.ast.Expression;
import rowan.value.RowanException;

/**
 * A table's stored SQL, bound over a row that is about to be written.
 *
 * @param checks in the order of the table's
 * @param defaults by position, for the columns that a foreign key may set to their default
 */
public record RowRules(TableDef table, List<Column> row, List<Expr> checks, Map<Integer, Expr> defaults) {

    public static RowRules bind(Planner planner, TableDef table) {
        List<Column> row = newRow(planner, table);
        Scope scope = Scope.EMPTY.with(fields(table, table.name(), row));
        List<Expr> checks = new ArrayList<>();
        for (CheckDef check : table.checks()) {
            Expression condition = Parser.parseStoredExpression(check.sql());
            try {
                checks.add(planner.optimize(
                        planner.withStoredRules(() -> planner.bindCondition(condition, scope, "check"))));
            } catch (RowanException e) {
                throw e.withHint("that is in check constraint " + check.name() + " of table " + table.name());
            }
        }
        Map<Integer, Expr> defaults = new HashMap<>();
        for (ForeignKeyDef key : table.foreignKeys()) {
            if (key.onDelete() == Action.SET_DEFAULT || key.onUpdate() == Action.SET_DEFAULT) {
                for (int position : key.columns()) {
                    defaults.put(position, planner.optimize(defaultOf(planner, table, position)));
                }
            }
        }
        return new RowRules(table, row, checks, defaults);
    }

    /** The value of a column that is given none. */
    public static Expr defaultOf(Planner planner, TableDef table, int position) {
        ColumnDef column = table.columns().get(position);
        if (column.defaultSql() == null) {
            return Expr.Constant.NULL;
        }
        Expression value = Parser.parseStoredExpression(column.defaultSql());
        return planner.withStoredRules(
                () -> planner.bindAssigned(value, Scope.EMPTY, column.type(), describe(table, position)));
    }

    /** A column as errors name it. */
    public static String describe(TableDef table, int position) {
        return "column " + table.name() + "." + table.columns().get(position).name();
    }

    static List<Column> newRow(Planner planner, TableDef table) {
        List<Column> row = new ArrayList<>();
        for (ColumnDef column : table.columns()) {
            row.add(planner.newColumn(column.name(), column.type()));
        }
        return row;
    }

    /** Gives a row's values the names of the table's columns. */
    static List<Field> fields(TableDef table, String alias, List<Column> row) {
        List<Field> fields = new ArrayList<>();
        for (int position = 0; position < row.size(); position++) {
            Column column = row.get(position);
            fields.add(new Field(
                    alias, column.name(), column, Field.Visibility.ALWAYS, new Field.Source(table, position)));
        }
        return fields;
    }
}
