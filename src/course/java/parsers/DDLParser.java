package parsers;

import course.Calls;
import course.Session;
import course.StatementKind;

/** Runs statements that change the schema. */
public class DDLParser {
    /** Runs one {@code create}, {@code alter} or {@code drop}, with or without its semicolon. */
    public static boolean parseDDLStatement(String statement) {
        return Calls.attempt(
                () -> Session.current().run(statement, StatementKind.DEFINITION).close());
    }
}
