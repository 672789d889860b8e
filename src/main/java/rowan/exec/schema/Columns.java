package rowan.exec.schema;

import java.util.List;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Folding;
import rowan.plan.bind.Scope;
import rowan.plan.change.RowRules;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Lists;
import rowan.sql.ast.ColumnDefinition;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.sql.ast.Stored;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** The rules for declaring columns. Each method returns a changed definition, and touches no page. */
record Columns(Schema schema) {
    TableDef add(TableDef table, ColumnDefinition written) {
        String name = written.name().text();
        int token = written.name().token();
        requireUnused(table, name, token);
        requireStorable(written.type(), name, token);
        int position = table.columns().size();
        if (position == Limits.COLUMNS) {
            throw Limits.exceeded("the number of columns in a table", Limits.COLUMNS)
                    .at(token);
        }
        ColumnDef column = new ColumnDef(name, written.type(), written.declaredType(), written.notNull(), null, null);
        TableDef wider = table.withColumns(Lists.concat(table.columns(), List.of(column)));
        if (written.identity() != null) {
            wider = withIdentity(wider, position, written.identity());
        }
        return written.defaultValue() == null ? wider : withDefault(wider, position, written.defaultValue());
    }

    static void requireUnused(TableDef table, String name, int token) {
        if (table.find(name) >= 0) {
            throw Schema.error(
                    SqlState.DUPLICATE_COLUMN, "table " + table.name() + " already has a column " + name, token);
        }
    }

    static void requireStorable(Type type, String column, int token) {
        if (type.family() == Family.INTERVAL) {
            throw Schema.error(SqlState.NOT_SUPPORTED, "column " + column + " cannot be of type interval", token)
                    .withHint("store a number of seconds or days");
        }
    }

    /** A default that is a constant must fit now, so that the error does not wait for some later insert. */
    TableDef withDefault(TableDef table, int position, Stored<Expression> value) {
        ColumnDef column = table.columns().get(position);
        String target = RowRules.describe(table, position);
        int token = value.tree().token();
        if (column.identity() != null) {
            throw Schema.error(SqlState.INVALID_DEFINITION, "identity " + target + " cannot have a default", token);
        }
        refuseQueries(value.tree(), "a default");
        List<Expression.Column> uses = StoredText.find(value.tree(), Expression.Column.class);
        if (!uses.isEmpty()) {
            Expression.Column use = uses.get(0);
            throw Schema.error(
                            SqlState.INVALID_COLUMN_REFERENCE, "a default cannot use column " + use.name(), use.token())
                    .withHint("write a string in single quotes");
        }
        requireFits(schema.newPlanner().bindAssigned(value.tree(), Scope.EMPTY, column.type(), target), token);
        return table.withColumn(position, column.withDefault(value.text()));
    }

    void requireFits(Expr value, int token) {
        if (Exprs.isLiteral(value)) {
            try {
                Folding.evaluate(value, schema.execution().slots());
            } catch (RowanException e) {
                throw e.at(token);
            }
        }
    }

    static void refuseQueries(Expression expression, String place) {
        List<Query> queries = StoredText.find(expression, Query.class);
        if (!queries.isEmpty()) {
            throw Schema.error(
                    SqlState.NOT_SUPPORTED,
                    place + " cannot hold a subquery",
                    queries.get(0).token());
        }
    }

    static TableDef withIdentity(TableDef table, int position, ColumnDefinition.Identity identity) {
        ColumnDef column = table.columns().get(position);
        String problem = null;
        if (column.type().family() != Family.INTEGER) {
            problem = "it is of type " + column.type() + ", not an integer";
        } else if (column.defaultSql() != null) {
            problem = "it has a default";
        } else if (table.identityColumn() >= 0) {
            problem = RowRules.describe(table, table.identityColumn()) + " is one already";
        } else if (identity.increment() == 0) {
            problem = "its increment is 0";
        }
        if (problem != null) {
            String message = RowRules.describe(table, position) + " cannot be an identity column: " + problem;
            throw Schema.error(SqlState.INVALID_DEFINITION, message, identity.token());
        }
        ColumnDef.Identity stored = new ColumnDef.Identity(identity.always(), identity.start(), identity.increment());
        return table.withColumn(position, column.withNotNull(true).withIdentity(stored));
    }
}
