package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.ColumnDefinition;
import rowan.sql.ast.ColumnDefinition.Identity;
import rowan.sql.ast.Constraint;
import rowan.sql.ast.Constraint.Action;
import rowan.sql.ast.Definition.KeyColumn;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Stored;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.ActionContext;
import rowan.sql.generated.RowanParser.CheckContext;
import rowan.sql.generated.RowanParser.ColumnDefinitionContext;
import rowan.sql.generated.RowanParser.ColumnOptionContext;
import rowan.sql.generated.RowanParser.IdentityContext;
import rowan.sql.generated.RowanParser.IdentityOptionContext;
import rowan.sql.generated.RowanParser.KeyColumnContext;
import rowan.sql.generated.RowanParser.KeyColumnsContext;
import rowan.sql.generated.RowanParser.ReferencesContext;
import rowan.sql.generated.RowanParser.TableConstraintContext;
import rowan.sql.generated.RowanParser.TypeNameContext;
import rowan.sql.generated.RowanParser.WholeNumberContext;
import rowan.value.Kind;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Builds column definitions and constraints. */
final class ColumnBuilder {
    private final Leaves leaves;

    ColumnBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    /** Returns the column, and adds the constraints that are written on it to the list. */
    ColumnDefinition column(ColumnDefinitionContext context, List<Constraint> constraints) {
        Name name = leaves.name(context.name());
        Type serial = TypeNames.serial(leaves, context.typeName());
        Type type = serial != null ? serial : type(context.typeName());
        Identity identity = serial != null ? new Identity(false, 1, 1, leaves.at(context.typeName())) : null;
        Stored<Expression> defaultValue = null;
        Boolean notNull = null;
        for (ColumnOptionContext option : context.columnOption()) {
            boolean counts = option.AUTOINCREMENT() != null || option.AUTO_INCREMENT() != null;
            if (option.NULL() != null || option.NOTNULL() != null) {
                boolean wanted = option.NOT() != null || option.NOTNULL() != null;
                if (notNull != null && notNull != wanted) {
                    throw leaves.error(option, "column " + name.text() + " cannot be both null and not null");
                }
                notNull = wanted;
            } else if (option.DEFAULT() == null && option.identity() == null && !counts) {
                constraints.add(constraint(option, name));
            } else if (defaultValue != null || identity != null) {
                throw leaves.error(option, "column " + name.text() + " has more than one default or identity");
            } else if (option.DEFAULT() != null) {
                defaultValue = leaves.stored(new ExpressionBuilder(leaves).value(option.value()), option.value());
            } else {
                identity = counts ? new Identity(false, 1, 1, leaves.at(option)) : identity(option.identity());
            }
        }
        String declared = serial != null ? serial.toString() : leaves.text(context.typeName());
        return new ColumnDefinition(name, type, declared, notNull != null && notNull, defaultValue, identity);
    }

    Type type(TypeNameContext context) {
        Type type = TypeNames.resolve(leaves, context);
        if (type.kind() == Kind.INTERVAL) {
            throw Unsupported.refuse("interval columns")
                    .withHint("keep a number of days or seconds")
                    .at(leaves.at(context));
        }
        return type;
    }

    Identity identity(IdentityContext context) {
        Long start = null;
        long increment = 0;
        for (IdentityOptionContext option : context.identityOption()) {
            String what = option.START() != null ? "the start" : "the increment";
            if (option.START() != null ? start != null : increment != 0) {
                throw leaves.error(option, what + " is given twice");
            }
            long number = wholeNumber(option.wholeNumber(), what);
            if (option.START() != null) {
                start = number;
            } else if (number == 0) {
                throw new RowanException(SqlState.INVALID_ARGUMENT, "the increment cannot be 0").at(leaves.at(option));
            } else {
                increment = number;
            }
        }
        long step = increment == 0 ? 1 : increment;
        return new Identity(
                context.ALWAYS() != null, start != null ? start : Long.signum(step), step, leaves.at(context));
    }

    long wholeNumber(WholeNumberContext context, String what) {
        return leaves.wholeNumber(context.start, context.stop, what, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private Constraint constraint(ColumnOptionContext context, Name column) {
        Name name = leaves.optionalName(context.name());
        if (context.check() != null) {
            return check(name, context.check());
        }
        if (context.references() != null) {
            return foreignKey(name, List.of(column), context.references(), context);
        }
        return key(name, context.primaryKey() != null, List.of(new KeyColumn(column, context.DESC() != null)), context);
    }

    Constraint constraint(TableConstraintContext context) {
        Name name = leaves.optionalName(context.name());
        if (context.check() != null) {
            return check(name, context.check());
        }
        if (context.references() != null) {
            return foreignKey(name, leaves.names(context.names()), context.references(), context);
        }
        return key(name, context.primaryKey() != null, keyColumns(context.keyColumns()), context);
    }

    private Constraint key(@Nullable Name name, boolean primary, List<KeyColumn> columns, ParserRuleContext whole) {
        int at = leaves.at(whole);
        return primary ? new Constraint.PrimaryKey(name, columns, at) : new Constraint.Unique(name, columns, at);
    }

    List<KeyColumn> keyColumns(KeyColumnsContext context) {
        List<KeyColumn> columns = new ArrayList<>();
        for (KeyColumnContext column : context.keyColumn()) {
            columns.add(new KeyColumn(leaves.name(column.name()), column.DESC() != null));
        }
        return List.copyOf(columns);
    }

    private Constraint check(@Nullable Name name, CheckContext context) {
        return new Constraint.Check(
                name, leaves.stored(context.expression().tree, context.expression()), leaves.at(context));
    }

    private Constraint foreignKey(
            @Nullable Name name, List<Name> columns, ReferencesContext context, ParserRuleContext whole) {
        return new Constraint.ForeignKey(
                name,
                columns,
                leaves.tableName(context.tableName()),
                leaves.names(context.names()),
                action(context, RowanParser.DELETE),
                action(context, RowanParser.UPDATE),
                leaves.at(whole));
    }

    private Action action(ReferencesContext context, int event) {
        Action found = null;
        for (ActionContext action : context.action()) {
            if (action.getToken(event, 0) == null) {
                continue;
            }
            if (found != null) {
                throw leaves.error(action, "\"on " + Keywords.spelling(event) + "\" is given twice");
            }
            found = switch (action.stop.getType()) {
                case RowanParser.RESTRICT -> Action.RESTRICT;
                case RowanParser.CASCADE -> Action.CASCADE;
                case RowanParser.NULL -> Action.SET_NULL;
                case RowanParser.DEFAULT -> Action.SET_DEFAULT;
                default -> Action.NO_ACTION;
            };
        }
        return found == null ? Action.NO_ACTION : found;
    }
}
