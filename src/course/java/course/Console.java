package course;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.script.Script;
import rowan.script.ScriptRunner;
import rowan.script.ScriptText;
import rowan.script.TextInput;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.RowanException;

/** The course's command loop. It is a script like any other, so a SUCCESS that has been shown survives a crash. */
public final class Console implements Script {
    private final Lexer lexer;

    private Console(Lexer lexer) {
        this.lexer = lexer;
    }

    /** Runs statements on the current database, and tells whether it got as far as {@code quit} or the input's end. */
    public static boolean run(InputStream in, OutputStream out, OutputStream err) {
        // The loop waits for input outside any call, so it keeps clear of the connection that the JVM's exit closes.
        Connection connection = Session.current().connect();
        try (Database database = connection.database()) {
            ScriptRunner runner = new ScriptRunner(connection, out, err);
            runner.setKeepGoing(true);
            Reader text = new ScriptText(
                    new TextInput(runner.syncingOnStall(in), null, guess -> runner.notice("note: " + guess)));
            runner.run(new Console(new Lexer(text, Dialect.COURSE)), null);
            return !runner.isHalted();
        }
    }

    @Override
    public boolean runNext(ScriptRunner runner) {
        try {
            Tokens statement = lexer.next();
            if (statement == null || (statement.count() == 1 && statement.is(0, "quit"))) {
                return false;
            }
            StatementKind.require(statement, StatementKind.values());
            runner.execute(statement);
        } catch (RowanException e) {
            runner.out().println("ERROR");
            throw e;
        }
        runner.out().println("SUCCESS");
        return true;
    }
}
