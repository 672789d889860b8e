package course;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rowan.sql.Parser;
import rowan.sql.Tokens;
import rowan.sql.ast.Change;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The kinds of statement that the API runs. Transactions and settings are not among them: the API owns those. */
public enum StatementKind {
    DEFINITION("create, alter, drop", "DDLParser.parseDDLStatement"),
    CHANGE("insert, update, delete", "DMLParser.parseDMLStatement"),
    QUERY("select", "DMLParser.parseDMLQuery");

    private final String words;
    private final String method;

    StatementKind(String words, String method) {
        this.words = words;
        this.method = method;
    }

    public static void require(Tokens statement, StatementKind... allowed) {
        StatementKind kind = of(statement);
        StringJoiner words = new StringJoiner(", ");
        for (StatementKind each : allowed) {
            if (each == kind) {
                return;
            }
            words.add(each.words);
        }
        throw new RowanException(SqlState.NOT_SUPPORTED, "cannot run " + statement.text(0) + " here, only " + words)
                .withHint(kind == null ? null : "use " + kind.method);
    }

    /** The first word settles the statements that come by the thousand, which the plan cache then spares the parser. */
    private static @Nullable StatementKind of(Tokens statement) {
        if (statement.is(0, "insert") || statement.is(0, "update") || statement.is(0, "delete")) {
            return CHANGE;
        }
        if (statement.is(0, "select")) {
            return QUERY;
        }
        Statement tree = Parser.parse(statement).statement();
        if (tree instanceof Query
                || (tree instanceof Statement.Explain explain && explain.statement() instanceof Query)) {
            return QUERY;
        }
        return tree instanceof Change ? CHANGE : tree instanceof Definition ? DEFINITION : null;
    }
}
