package rowan.sql;

import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Name;
import rowan.sql.ast.Statement;
import rowan.sql.ast.TableName;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.CommandContext;
import rowan.sql.generated.RowanParser.DataStatementContext;
import rowan.sql.generated.RowanParser.ExplainContext;
import rowan.sql.generated.RowanParser.SettingContext;
import rowan.sql.generated.RowanParser.StatementContext;
import rowan.sql.generated.RowanParser.TransactionContext;
import rowan.sql.generated.RowanParser.TransactionModeContext;

/** Builds a statement: the commands itself, and the rest through the other builders. */
final class StatementBuilder {
    private final Leaves leaves;

    StatementBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    Statement statement(StatementContext context) {
        ParserRuleContext body = (ParserRuleContext) context.getChild(0);
        return switch (body.getRuleIndex()) {
            case RowanParser.RULE_dataStatement -> data((DataStatementContext) body);
            case RowanParser.RULE_explain -> explain((ExplainContext) body);
            case RowanParser.RULE_transaction -> transaction((TransactionContext) body);
            case RowanParser.RULE_command -> command((CommandContext) body);
            default -> new DefinitionBuilder(leaves).definition(context);
        };
    }

    private Statement data(DataStatementContext context) {
        return context.orderedQuery() != null
                ? leaves.queries().query(context.commonTables(), context.orderedQuery())
                : new ChangeBuilder(leaves).change(context);
    }

    private Statement explain(ExplainContext context) {
        return new Statement.Explain(context.ANALYZE() != null, data(context.dataStatement()));
    }

    private Statement transaction(TransactionContext context) {
        return switch (context.start.getType()) {
            case RowanParser.COMMIT, RowanParser.END -> new Statement.Commit();
            case RowanParser.ROLLBACK ->
                context.TO() == null ? new Statement.Rollback() : new Statement.RollbackTo(leaves.name(context.name()));
            case RowanParser.SET -> new Statement.SetIsolation();
            case RowanParser.SAVEPOINT -> new Statement.Savepoint(leaves.name(context.name()));
            case RowanParser.RELEASE -> new Statement.Release(leaves.name(context.name()));
            default -> {
                boolean readOnly = false;
                for (TransactionModeContext mode : context.transactionMode()) {
                    readOnly = mode.isolation() != null ? readOnly : mode.ONLY() != null;
                }
                yield new Statement.Begin(readOnly);
            }
        };
    }

    private Statement command(CommandContext context) {
        return switch (context.start.getType()) {
            case RowanParser.SET -> new Statement.Set(leaves.name(context.name()), setting(context.setting()));
            case RowanParser.SHOW ->
                new Statement.Show(
                        context.ALL() != null ? new Name("all", leaves.at(context.stop)) : leaves.name(context.name()));
            case RowanParser.ANALYZE -> new Statement.Analyze(target(context));
            case RowanParser.REINDEX -> new Statement.Reindex(target(context));
            case RowanParser.VACUUM -> new Statement.Vacuum();
            default -> new Statement.Checkpoint();
        };
    }

    private Name setting(SettingContext context) {
        String sign =
                context.getChild(0).getChildCount() == 2 ? leaves.tokens().text(context.start.getTokenIndex()) : "";
        return new Name(sign + leaves.tokens().value(context.stop.getTokenIndex()), leaves.at(context));
    }

    private @Nullable TableName target(CommandContext context) {
        return context.tableName() == null ? null : leaves.tableName(context.tableName());
    }
}
