package rowan.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import rowan.engine.Database;
import rowan.script.ScriptRunner;
import rowan.script.TerminalText;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The interactive prompt, with line editing and history. */
final class Prompt {
    /** JLine logs a stack trace for such things as a history file that cannot be written. Loggers are held weakly. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private final Shell shell;
    private final LineReader reader;

    private Prompt(Shell shell, Terminal terminal) {
        this.shell = shell;
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("rowan")
                .parser(new EntryParser(() -> shell.connection().settings().dialect()))
                .variable(LineReader.HISTORY_FILE, historyFile())
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ...> ")
                // "!" is SQL's here, and not a reference to history.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .build();
    }

    static void run(Shell shell) {
        JLINE_LOG.setLevel(Level.OFF);
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            // While a line is being edited, the reader's own handler takes the place of this one.
            terminal.handle(Terminal.Signal.INT, signal -> shell.runner().interrupt());
            new Prompt(shell, terminal).converse();
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot use the terminal: " + e.getMessage(), e);
        }
    }

    private static Path historyFile() {
        String chosen = System.getenv("ROWAN_HISTORY");
        if (chosen != null && !chosen.isEmpty()) {
            return UserFiles.path(chosen);
        }
        String home = System.getenv("HOME");
        return Path.of(home != null ? home : System.getProperty("user.home"), ".rowan_history");
    }

    private void converse() {
        ScriptRunner runner = shell.runner();
        Path file = shell.connection().database().file();
        String place = file == null ? "in memory (nothing is saved)" : "on " + TerminalText.escape(file.toString());
        runner.notice(
                "Rowan " + Database.version() + ", " + place + ". End statements with ; and type .help for help.");
        runner.setReportsStatus(true);
        while (!runner.isStopped()) {
            shell.runText(readEntry());
        }
    }

    /** Ctrl-C drops what has been typed, and Ctrl-D leaves. */
    private String readEntry() {
        try {
            return reader.readLine(shell.connection().inTransaction() ? "rowan*> " : "rowan> ");
        } catch (UserInterruptException e) {
            return "";
        } catch (EndOfFileException e) {
            return ".quit";
        }
    }
}
