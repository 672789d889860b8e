package rowan.shell.prompt;

import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.Signals;
import rowan.engine.Database;
import rowan.script.Script;
import rowan.script.ScriptRunner;
import rowan.shell.Shell;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The conversation at a terminal: it reads an entry, has the shell run it, and pages what comes out. */
public final class Prompt implements AutoCloseable {
    /** JLine logs a stack trace for such things as a history file that cannot be written. Loggers are held weakly. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 24;

    private final Terminal terminal;
    private final PagedScreen screen;
    private boolean hasWarnedOfTransaction;

    private Prompt(Terminal terminal, OutputStream out) {
        this.terminal = terminal;
        screen = new PagedScreen(terminal, out);
    }

    /** Takes over the process's terminal, which is where {@code out} must lead. */
    public static Prompt open(OutputStream out) {
        JLINE_LOG.setLevel(Level.OFF);
        try {
            TerminalBuilder builder = TerminalBuilder.builder().system(true).encoding(StandardCharsets.UTF_8);
            Terminal terminal = builder.build();
            // A serial line or a container's terminal may report no size, and JLine would then show nothing typed.
            if (!isDumb(terminal) && (terminal.getWidth() == 0 || terminal.getHeight() == 0)) {
                terminal.setSize(new Size(USUAL_COLUMNS, USUAL_ROWS));
            }
            return new Prompt(terminal, out);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private static RowanException unusable(Throwable cause) {
        return new RowanException(SqlState.IO_ERROR, "cannot use the terminal: " + cause.getMessage(), cause);
    }

    static boolean isDumb(Terminal terminal) {
        return terminal.getType().startsWith(Terminal.TYPE_DUMB);
    }

    /** The stream to give to the shell, so that its results fit the screen. */
    public OutputStream out() {
        return screen;
    }

    /** Returns when the user leaves. */
    public void converse(Shell shell) {
        ScriptRunner runner = shell.runner();
        // While a line is being edited, the reader's own handler takes the place of this one.
        terminal.handle(Terminal.Signal.INT, signal -> cancel(runner));
        if (terminal instanceof DumbTerminal) {
            // It does not listen for signals itself, so Ctrl-C would end the process.
            Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
        }
        Editor editor = new Editor(shell, terminal);
        Database database = shell.connection().database();
        runner.notice("Rowan " + Database.version() + ", " + place(database) + ".");
        runner.notice("End statements with ; and type .help for help.");
        runner.setReportsStatus(true);
        while (!runner.isStopped()) {
            Script entry = shell.script(readEntry(editor, shell));
            runner.runFragment(unused -> runPaged(entry, shell));
            if (shell.connection().database() != database) {
                database = shell.connection().database();
                runner.notice("now " + place(database));
            }
        }
    }

    private void cancel(ScriptRunner runner) {
        // The terminal has echoed ^C, which the error must not run on from.
        terminal.writer().print(isDumb(terminal) ? "\n" : PagedScreen.ERASE);
        terminal.flush();
        runner.interrupt();
    }

    private static String place(Database database) {
        Path file = database.file();
        return file == null ? "in memory (nothing is saved)" : "on " + ControlCharacters.escape(file.toString());
    }

    /** Ctrl-C drops what has been typed. Ctrl-D leaves, but is too easily hit to cost a transaction without warning. */
    private String readEntry(Editor editor, Shell shell) {
        try {
            String entry = editor.readEntry();
            hasWarnedOfTransaction = false;
            return entry;
        } catch (UserInterruptException e) {
            return "";
        } catch (EndOfFileException e) {
            if (!shell.connection().inTransaction() || hasWarnedOfTransaction) {
                return ".quit";
            }
            hasWarnedOfTransaction = true;
            shell.runner().notice("warning: a transaction is open; commit it, or press Ctrl-D again to leave");
            return "";
        } catch (IOError e) {
            throw unusable(e);
        }
    }

    /** Runs an entry's next statement or command. A reader who stops its output does not stop those that follow. */
    private boolean runPaged(Script entry, Shell shell) {
        ScriptRunner runner = shell.runner();
        screen.startPaging(shell::isPaging);
        try {
            boolean more = entry.runNext(runner);
            runner.out().flush();
            return more;
        } catch (PagedScreen.Declined e) {
            runner.notice("(stopped)");
            return true;
        } finally {
            screen.stopPaging();
        }
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            throw unusable(e);
        }
    }
}
