package rowan.shell;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowan.engine.Connection;
import rowan.engine.Snapshot;
import rowan.script.Format;
import rowan.script.Output;
import rowan.script.Script;
import rowan.script.ScriptRunner;
import rowan.script.ScriptText;
import rowan.script.SqlScript;
import rowan.script.TextInput;
import rowan.sql.Lexer;
import rowan.storage.StoreOptions;
import rowan.transfer.dump.DumpScript;
import rowan.transfer.dump.MysqldumpReader;
import rowan.transfer.dump.Source;
import rowan.value.ControlCharacters;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Runs SQL and dot commands from text, files, a stream or the prompt, on one connection.
 *
 * <p>Each way of running reports its statements' errors itself, and returns whether there were none.
 */
public final class Shell implements AutoCloseable {
    private static final int DEEPEST_NESTING = 32;

    private final ScriptRunner runner;
    private Format format = Format.TABLE;
    private boolean forExcel;
    private boolean header = true;
    private @Nullable Source source;
    private Progress progress;
    private StoreOptions storeOptions = StoreOptions.DEFAULT;
    private boolean paging = true;
    private @Nullable Charset encoding;
    /** The scripts that are running, the innermost first. */
    private final Deque<Path> runningFiles = new ArrayDeque<>();

    public Shell(Connection connection, OutputStream out, OutputStream err) {
        runner = new ScriptRunner(connection, out, err);
        progress = new Progress(err, () -> false);
    }

    public Connection connection() {
        return runner.connection();
    }

    public ScriptRunner runner() {
        return runner;
    }

    Output out() {
        return runner.out();
    }

    /** Prints lines as they are made from the database's pages, so that there may be any number of them. */
    void printFromSnapshot(BiConsumer<Snapshot, Consumer<String>> printer) {
        // Output syncs what is pending, which cannot be done while the pages are lent out.
        connection().sync();
        connection().read(snapshot -> {
            printer.accept(snapshot, out()::println);
            return snapshot;
        });
    }

    Format format() {
        return format;
    }

    public void setFormat(Format newFormat) {
        format = newFormat;
        forExcel = false;
        choosePrinter();
    }

    boolean isForExcel() {
        return forExcel;
    }

    void setCsvForExcel() {
        format = Format.CSV;
        forExcel = true;
        choosePrinter();
    }

    public void setHeader(boolean on) {
        header = on;
        choosePrinter();
    }

    private void choosePrinter() {
        runner.setPrinter(forExcel ? Format.excelPrinter(header) : format.printer(header));
    }

    /** Has files and streams read as this database's scripts. With null, each one's header decides. */
    public void setSource(@Nullable Source from) {
        source = from;
    }

    /** Has files and streams with no byte-order mark read in this encoding. With null, each one's bytes decide. */
    public void setEncoding(@Nullable Charset named) {
        encoding = named;
    }

    @Nullable
    Charset encoding() {
        return encoding;
    }

    /** Tells the user how a file, or with null standard input, is being read. */
    void note(@Nullable String file, String text) {
        runner.notice(ControlCharacters.escape("note: " + (file == null ? "" : file + ": ") + text));
    }

    /** Whether the text is one {@code .recover} command and nothing else. */
    public static boolean isRecover(String text) {
        String line = text.strip();
        return line.startsWith(RecoverCommand.NAME) && line.lines().count() == 1;
    }

    /** It must guard the streams that this shell was given. */
    public void setProgress(Progress shown) {
        progress = shown;
    }

    Progress progress() {
        return progress;
    }

    StoreOptions storeOptions() {
        return storeOptions;
    }

    /** How {@code .open} opens a database. */
    public void setStoreOptions(StoreOptions options) {
        storeOptions = options;
    }

    void setPaging(boolean on) {
        paging = on;
    }

    /** Whether output may wait for its reader. That of a script never does. */
    public boolean isPaging() {
        return paging && runningFiles.isEmpty();
    }

    /** Runs one {@code -c} option. */
    public boolean runText(String text) {
        return runner.runFragment(script(text));
    }

    Iterable<Path> runningFiles() {
        return runningFiles;
    }

    /** Throws if the file cannot be opened. */
    public boolean runFile(Path file) {
        if (runningFiles.size() == DEEPEST_NESTING) {
            throw Limits.exceeded("the depth of scripts that read other scripts", DEEPEST_NESTING);
        }
        runningFiles.push(file);
        try (InputStream in = UserFiles.open(file)) {
            return runStream(in, file.toString());
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read " + e.getMessage(), e);
        } finally {
            runningFiles.pop();
        }
    }

    public boolean runStream(InputStream in, @Nullable String name) {
        try (Progress.Reading watched = progress.watch(in, name == null ? "standard input" : name)) {
            return runBytes(new BufferedInputStream(runner.syncingOnStall(watched)), name);
        }
    }

    private boolean runBytes(BufferedInputStream bytes, @Nullable String name) {
        boolean mayBeUtf8 = encoding == null || encoding.equals(StandardCharsets.UTF_8);
        Reader text = mayBeUtf8 && MysqldumpReader.recognises(bytes)
                ? new MysqldumpReader(bytes)
                : new ScriptText(new TextInput(bytes, encoding, guess -> note(name, guess)));
        try (DumpScript script = new DumpScript(text, source, runner, line -> DotCommands.run(this, line))) {
            return runner.run(script, name);
        }
    }

    /** The statements and commands of typed text. */
    public Script script(String text) {
        Lexer lexer = new Lexer(text, connection().settings().dialect());
        return new SqlScript(lexer, line -> DotCommands.run(this, line));
    }

    /** Closes the database that is open now, which after {@code .open} is not the first. */
    @Override
    public void close() {
        connection().database().close();
    }
}
