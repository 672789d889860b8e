package rowan.script;

import java.util.Objects;
import java.util.function.Consumer;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.RowanException;

/** Statements that end in semicolons, and between them dot commands, which end with their lines. */
public final class SqlScript implements Script {
    private final Lexer lexer;
    private final Consumer<String> dotCommands;

    public SqlScript(Lexer lexer, Consumer<String> dotCommands) {
        this.lexer = lexer;
        this.dotCommands = dotCommands;
    }

    @Override
    public boolean runNext(ScriptRunner runner) {
        // The statement before may have been "set ansi", which changes what a double quote means.
        lexer.setDialect(runner.connection().settings().dialect());
        if (lexer.peek() == '.') {
            runDotCommand();
            return true;
        }
        Tokens statement = lexer.next();
        if (statement == null) {
            return false;
        }
        if (isExit(statement)) {
            runner.stop();
        } else {
            runner.execute(statement);
        }
        return true;
    }

    /** Whether the statement is a bare {@code quit} or {@code exit}. */
    public static boolean isExit(Tokens statement) {
        return statement.count() == 1 && (statement.is(0, "quit") || statement.is(0, "exit"));
    }

    private void runDotCommand() {
        long line = lexer.line();
        String command = Objects.requireNonNull(lexer.readLine());
        try {
            dotCommands.accept(command);
        } catch (RowanException e) {
            throw e.locatedAt(new RowanException.Location(line, 1, command, 0));
        }
    }
}
