package rowan.sql;

import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.value.RowanException;
import rowan.value.Type;

/**
 * Turns tokens into a syntax tree. Any number of threads may parse at once.
 *
 * <p>{@link Classifier} types the tokens, {@link EagerParser} runs the grammar over them, and a builder for each part
 * of the language turns ANTLR's parse tree into the records of {@link rowan.sql.ast}.
 */
public final class Parser {
    private Parser() {}

    /** Parses a statement. An error has its location. */
    public static Parsed parse(Tokens tokens) {
        try {
            Leaves leaves = new Leaves(tokens, false);
            EagerParser parser = new EagerParser(leaves);
            Statement statement = new StatementBuilder(leaves).statement(parser.statement());
            return new Parsed(statement, leaves.shape());
        } catch (RowanException e) {
            throw tokens.locate(e);
        }
    }

    /** Parses the text of a {@link rowan.sql.ast.Stored} query. Its tokens are all {@link RowanException#NOWHERE}. */
    public static Query parseStoredQuery(String sql) {
        Leaves leaves = stored(sql);
        return leaves.queries().query(new EagerParser(leaves).loneQuery().query());
    }

    /** As {@link #parseStoredQuery}, for a check or a default. */
    public static Expression parseStoredExpression(String sql) {
        return new EagerParser(stored(sql)).loneExpression().expression().tree;
    }

    public static Type parseType(String sql) {
        Leaves leaves = stored(sql);
        return TypeNames.resolve(leaves, new EagerParser(leaves).loneType().typeName());
    }

    private static Leaves stored(String sql) {
        return new Leaves(Lexer.single(sql, Dialect.ANSI), true);
    }
}
