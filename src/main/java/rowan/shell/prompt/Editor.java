package rowan.shell.prompt;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.impl.CompletionMatcherImpl;
import org.jline.terminal.Terminal;
import rowan.catalog.Catalog;
import rowan.engine.Connection;
import rowan.shell.Shell;
import rowan.sql.Dialect;
import rowan.value.RowanException;

/** JLine's line editor, set up for SQL. */
final class Editor {
    private static final int HISTORY_ENTRIES = 10_000;
    /** JLine stops colouring an entry, and offering to undo, past this length. */
    private static final int LONGEST_COLOURED = 20_000;

    private final Shell shell;
    private final boolean isDumb;
    private final Colouring colouring;
    private final LineReader reader;

    Editor(Shell shell, Terminal terminal) {
        this.shell = shell;
        isDumb = Prompt.isDumb(terminal);
        String noColour = System.getenv("NO_COLOR");
        boolean hasColour = (noColour == null || noColour.isEmpty()) && !isDumb;
        colouring = new Colouring(hasColour);
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("rowan")
                .parser(new EntryParser(shell, !isDumb))
                .completer((unused, line, candidates) -> candidates.addAll(((Completion) line).candidates()))
                .completionMatcher(new EveryCandidate())
                .highlighter(colouring)
                .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
                .variable(LineReader.FEATURES_MAX_BUFFER_SIZE, LONGEST_COLOURED)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ...> ")
                .variable(LineReader.COMPLETION_STYLE_LIST_BACKGROUND, "bg:default")
                // "!" is SQL's here, and not a reference to history.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.CASE_INSENSITIVE_SEARCH, true)
                // SQL is often pasted with its indentation, which is no wish to have it forgotten.
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                // With timestamps, JLine deletes every line of the file that lacks one.
                .option(LineReader.Option.HISTORY_TIMESTAMPED, false);
        Path history = HistoryFile.prepare();
        if (history != null) {
            builder.variable(LineReader.HISTORY_FILE, history);
        }
        if (!hasColour) {
            builder.variable(LineReader.COMPLETION_STYLE_STARTING, "bold");
            builder.variable(LineReader.COMPLETION_STYLE_LIST_STARTING, "bold");
        }
        reader = builder.build();
    }

    /** Throws JLine's exceptions for Ctrl-C and Ctrl-D. */
    String readEntry() {
        Connection connection = shell.connection();
        Dialect dialect = connection.settings().dialect();
        colouring.prepare(readableCatalog(connection), dialect);
        try {
            StringBuilder entry =
                    new StringBuilder(reader.readLine(connection.inTransaction() ? "rowan*> " : "rowan> "));
            // JLine would give a dumb terminal no prompt for the later lines.
            while (isDumb && !EntryParser.isComplete(entry.toString(), dialect)) {
                entry.append('\n').append(reader.readLine("  ...> "));
            }
            return entry.toString();
        } finally {
            // JLine hears Ctrl-C as an interrupt, and may leave it set, where it would cancel the next statement.
            Thread.interrupted();
        }
    }

    /** A damaged database still gets a prompt, from which to check it. */
    private static Catalog readableCatalog(Connection connection) {
        try {
            return connection.catalog();
        } catch (RowanException e) {
            return Catalog.EMPTY;
        }
    }

    /** The candidates are chosen already, and JLine's own matching would drop one that adds a quote. */
    private static final class EveryCandidate extends CompletionMatcherImpl {
        @Override
        public void compile(
                Map<LineReader.Option, Boolean> options,
                boolean prefix,
                CompletingParsedLine line,
                boolean caseInsensitive,
                int errors,
                String originalGroupName) {
            reset(caseInsensitive);
            matchers = List.of(all -> all);
        }
    }
}
