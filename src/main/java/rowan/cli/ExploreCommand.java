package rowan.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.engine.Database;
import rowan.explore.Example;
import rowan.explore.Explorer;
import rowan.explore.Sample;
import rowan.shell.Shell;
import rowan.shell.UserFiles;
import rowan.storage.StoreOptions;
import rowan.transfer.dump.MysqldumpReader;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** {@code rowan explore}: serves the explorer until the process is told to end. */
final class ExploreCommand implements Subcommand {
    private static final String INIT = "--init";
    private static final String PORT = "--port";
    private static final String PAGE_SIZE = "--page-size";
    private static final String READ_ONLY = "--read-only";
    private static final int GREATEST_PORT = 65_535;

    @Override
    public String name() {
        return "explore";
    }

    @Override
    public String usage() {
        return "[DATABASE] [--init FILE] [--port N] [--page-size N] [--read-only]";
    }

    @Override
    public String summary() {
        return "watch statements walk the B+ trees, in a browser; with no DATABASE or FILE, on a sample";
    }

    @Override
    public int run(List<String> arguments, Streams streams) {
        List<String> rest = new ArrayList<>(arguments);
        boolean readOnly = rest.removeIf(READ_ONLY::equals);
        SubcommandArguments given = new SubcommandArguments(rest, List.of(INIT, PORT, PAGE_SIZE));
        List<String> databases = given.operands(this, 0, 1);
        int port = given.number(PORT, 0, GREATEST_PORT, 0);
        String init = given.value(INIT);
        Path script = init == null ? null : UserFiles.path(init);
        if (script != null) {
            UserFiles.requireReadable(script);
        }
        if (readOnly && databases.isEmpty()) {
            throw new UsageException(READ_ONLY + " needs a DATABASE");
        }
        boolean showsSample = databases.isEmpty() && script == null;
        int usualSize = showsSample ? Sample.PAGE_SIZE : StoreOptions.DEFAULT.pageSize();
        int pageSize = given.number(PAGE_SIZE, StoreOptions.MIN_PAGE_SIZE, StoreOptions.MAX_PAGE_SIZE, usualSize);
        StoreOptions options = StoreOptions.DEFAULT
                .withPageSize(pageSize)
                .withMode(readOnly ? StoreOptions.Mode.READ_ONLY : StoreOptions.DEFAULT.mode());
        try (Termination termination = new Termination();
                Database database =
                        UserFiles.database(databases.isEmpty() ? UserFiles.IN_MEMORY : databases.get(0), options)) {
            Shell shell = new Shell(database.connect(), streams.out(), streams.err());
            if (given.value(PAGE_SIZE) != null) {
                ShellProgram.warnOfPageSize(shell, pageSize);
            }
            boolean loaded = script != null ? shell.runFile(script) : !showsSample || loadSample(shell);
            if (!shell.runner().finish() || !loaded) {
                return Main.FAILURE;
            }
            try (Explorer explorer = Explorer.start(shell.connection(), examples(script, showsSample), port)) {
                streams.printErr("Open this address in a browser. Ctrl-C stops the explorer.");
                termination.await(() -> streams.printOut(explorer.address().toString()));
            }
            return shell.runner().finish() ? Main.SUCCESS : Main.FAILURE;
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read " + e.getMessage(), e);
        }
    }

    private static boolean loadSample(Shell shell) throws IOException {
        try (InputStream in = Sample.script()) {
            return shell.runStream(in, null);
        }
    }

    /** A script that came through a pipe cannot be read again, and so offers none. */
    private static List<Example> examples(@Nullable Path script, boolean showsSample) throws IOException {
        if (!showsSample && (script == null || !Files.isRegularFile(script))) {
            return List.of();
        }
        try (InputStream in = script == null ? Sample.script() : UserFiles.open(script)) {
            BufferedInputStream bytes = new BufferedInputStream(in);
            // A dump has no examples, and this kind need not be text throughout.
            return MysqldumpReader.recognises(bytes) ? List.of() : Example.read(bytes);
        }
    }
}
