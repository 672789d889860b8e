package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Alteration;
import rowan.sql.ast.ColumnDefinition;
import rowan.sql.ast.Constraint;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Definition.IndexOptions;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Stored;
import rowan.sql.ast.TableName;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.AlterTableContext;
import rowan.sql.generated.RowanParser.AlterationContext;
import rowan.sql.generated.RowanParser.ColumnChangeContext;
import rowan.sql.generated.RowanParser.CreateContext;
import rowan.sql.generated.RowanParser.CreateIndexContext;
import rowan.sql.generated.RowanParser.CreateTableContext;
import rowan.sql.generated.RowanParser.CreateViewContext;
import rowan.sql.generated.RowanParser.DropContext;
import rowan.sql.generated.RowanParser.IndexOptionContext;
import rowan.sql.generated.RowanParser.IndexOptionsContext;
import rowan.sql.generated.RowanParser.StatementContext;
import rowan.sql.generated.RowanParser.TableElementContext;
import rowan.sql.generated.RowanParser.TableNameContext;
import rowan.sql.generated.RowanParser.TableNamesContext;
import rowan.sql.generated.RowanParser.TruncateContext;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Builds the statements that change the schema. */
final class DefinitionBuilder {
    private static final int LEAST_ORDER = 3;
    private static final int GREATEST_ORDER = Short.MAX_VALUE;

    private final Leaves leaves;
    private final ColumnBuilder columns;

    DefinitionBuilder(Leaves leaves) {
        this.leaves = leaves;
        columns = new ColumnBuilder(leaves);
    }

    Definition definition(StatementContext context) {
        return switch (context.start.getType()) {
            case RowanParser.CREATE -> create(context.create());
            case RowanParser.ALTER -> alterTable(context.alterTable());
            case RowanParser.DROP -> drop(context.drop());
            default -> truncate(context.truncate());
        };
    }

    private Definition create(CreateContext context) {
        if (context.createTable() != null) {
            return createTable(context.createTable());
        }
        return context.createIndex() != null ? createIndex(context.createIndex()) : createView(context.createView());
    }

    private Definition createTable(CreateTableContext context) {
        TableName name = leaves.tableName(context.tableName());
        boolean ifNotExists = context.ifNotExists() != null;
        if (context.query() != null) {
            return new Definition.CreateTableAs(
                    name,
                    ifNotExists,
                    leaves.names(context.names()),
                    leaves.queries().query(context.query()),
                    context.NO() == null);
        }
        List<ColumnDefinition> definitions = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        for (TableElementContext element : context.tableElement()) {
            if (element.columnDefinition() != null) {
                definitions.add(columns.column(element.columnDefinition(), constraints));
            } else {
                constraints.add(columns.constraint(element.tableConstraint()));
            }
        }
        Nesting.check(definitions.size(), "columns", Limits.COLUMNS);
        return new Definition.CreateTable(
                name, ifNotExists, List.copyOf(definitions), List.copyOf(constraints), options(context.indexOptions()));
    }

    private Definition createIndex(CreateIndexContext context) {
        return new Definition.CreateIndex(
                leaves.optionalName(context.name()),
                context.UNIQUE() != null,
                context.ifNotExists() != null,
                leaves.tableName(context.tableName()),
                columns.keyColumns(context.keyColumns()),
                options(context.indexOptions()));
    }

    private IndexOptions options(@Nullable IndexOptionsContext context) {
        if (context == null) {
            return new IndexOptions(0, false, RowanException.NOWHERE);
        }
        int order = 0;
        String layout = null;
        for (IndexOptionContext option : context.indexOption()) {
            Token value = option.stop;
            if (option.ORDER() != null ? order != 0 : layout != null) {
                throw leaves.error(option, "the " + Keywords.spelling(option.start.getType()) + " is given twice");
            }
            if (option.ORDER() != null) {
                order = (int) leaves.wholeNumber(value, value, "the order", LEAST_ORDER, GREATEST_ORDER);
                continue;
            }
            layout = Names.fold(leaves.tokens().value(value.getTokenIndex()));
            if (!layout.equals("textbook") && !layout.equals("default")) {
                throw new RowanException(SqlState.INVALID_ARGUMENT, "unknown layout " + SyntaxErrors.shortened(layout))
                        .withHint("the layouts are default and textbook")
                        .at(leaves.at(value));
            }
        }
        return new IndexOptions(order, "textbook".equals(layout), leaves.at(context));
    }

    private Definition createView(CreateViewContext context) {
        return new Definition.CreateView(
                leaves.tableName(context.tableName()),
                context.REPLACE() != null,
                context.ifNotExists() != null,
                leaves.names(context.names()),
                leaves.stored(leaves.queries().query(context.query()), context.query()));
    }

    private Definition alterTable(AlterTableContext context) {
        List<Alteration> alterations = new ArrayList<>();
        for (AlterationContext alteration : context.alteration()) {
            alterations.add(alteration(alteration));
        }
        return new Definition.AlterTable(
                leaves.tableName(context.tableName()), context.ifExists() != null, List.copyOf(alterations));
    }

    private Alteration alteration(AlterationContext context) {
        if (context.tableConstraint() != null) {
            return new Alteration.AddConstraint(columns.constraint(context.tableConstraint()));
        }
        if (context.columnDefinition() != null) {
            List<Constraint> constraints = new ArrayList<>();
            ColumnDefinition column = columns.column(context.columnDefinition(), constraints);
            return new Alteration.AddColumn(column, List.copyOf(constraints), context.ifNotExists() != null);
        }
        if (context.primaryKey() != null) {
            return new Alteration.DropPrimaryKey(leaves.at(context));
        }
        Name name = leaves.name(context.name(0));
        if (context.RENAME() != null) {
            return context.name(1) == null
                    ? new Alteration.RenameTable(name)
                    : new Alteration.RenameColumn(name, leaves.name(context.name(1)));
        }
        if (context.columnChange() != null) {
            return columnChange(name, context.columnChange());
        }
        boolean ifExists = context.ifExists() != null;
        boolean cascade = context.CASCADE() != null;
        return context.CONSTRAINT() != null
                ? new Alteration.DropConstraint(name, ifExists, cascade)
                : new Alteration.DropColumn(name, ifExists, cascade);
    }

    private Alteration columnChange(Name column, ColumnChangeContext context) {
        Stored<Expression> value =
                context.expression() == null ? null : leaves.stored(context.expression().tree, context.expression());
        if (context.DEFAULT() != null) {
            return new Alteration.SetDefault(column, value);
        }
        if (context.TYPE() != null) {
            return new Alteration.SetType(
                    column, columns.type(context.typeName()), leaves.text(context.typeName()), value);
        }
        if (context.RESTART() != null) {
            return new Alteration.RestartIdentity(column, columns.wholeNumber(context.wholeNumber(), "the next value"));
        }
        if (context.IDENTITY() != null || context.identity() != null) {
            return new Alteration.SetIdentity(
                    column, context.identity() == null ? null : columns.identity(context.identity()));
        }
        return new Alteration.SetNotNull(column, context.SET() != null);
    }

    private Definition drop(DropContext context) {
        boolean ifExists = context.ifExists() != null;
        if (context.INDEX() != null) {
            TableName index = leaves.tableName(context.index);
            TableName table = context.owner == null ? null : leaves.tableName(context.owner);
            return new Definition.DropIndex(new Name(index.plain(), index.token()), ifExists, table);
        }
        List<TableName> names = tableNames(context.tableNames());
        boolean cascade = context.CASCADE() != null;
        return context.TABLE() != null
                ? new Definition.DropTable(names, ifExists, cascade)
                : new Definition.DropView(names, ifExists, cascade);
    }

    private Definition truncate(TruncateContext context) {
        return new Definition.Truncate(
                tableNames(context.tableNames()), context.RESTART() != null, context.CASCADE() != null);
    }

    private List<TableName> tableNames(TableNamesContext context) {
        List<TableName> names = new ArrayList<>();
        for (TableNameContext name : context.tableName()) {
            names.add(leaves.tableName(name));
        }
        return List.copyOf(names);
    }
}
