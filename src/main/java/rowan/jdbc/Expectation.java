package rowan.jdbc;

import java.sql.SQLException;
import rowan.sql.Parser;
import rowan.sql.Tokens;
import rowan.sql.ast.Change;
import rowan.sql.ast.Query;
import rowan.value.SqlState;

/** What the method that runs a statement is able to hand back. The wrong kind is refused before it runs. */
enum Expectation {
    /** {@code executeQuery}. */
    ROWS,
    /** {@code executeUpdate} and batches. The rows of a {@code returning} clause become the generated keys. */
    COUNT,
    /** {@code execute}. */
    EITHER;

    /** The first word settles the common cases, so that the engine's cache can still save them the parse. */
    void check(Tokens tokens) throws SQLException {
        boolean isPlain = this == EITHER
                || (this == ROWS
                        ? tokens.is(0, "select")
                        : tokens.is(0, "insert") || tokens.is(0, "update") || tokens.is(0, "delete"));
        if (!isPlain) {
            check(Parser.parse(tokens).statement());
        }
    }

    void check(rowan.sql.ast.Statement tree) throws SQLException {
        boolean onlyRows = tree instanceof Query
                || tree instanceof rowan.sql.ast.Statement.Explain
                || tree instanceof rowan.sql.ast.Statement.Show;
        if (this == COUNT && onlyRows) {
            throw Errors.of(SqlState.UNEXPECTED_ROWS, "the statement gives rows; hint: run it with executeQuery");
        }
        if (this == ROWS
                && !onlyRows
                && !(tree instanceof Change change && !change.returning().isEmpty())) {
            throw Errors.of(SqlState.NOT_A_QUERY, "the statement gives no rows; hint: run it with executeUpdate");
        }
    }
}
