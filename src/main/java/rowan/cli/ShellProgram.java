package rowan.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rowan.engine.Database;
import rowan.shell.Progress;
import rowan.shell.Shell;
import rowan.shell.UserFiles;
import rowan.shell.prompt.Prompt;
import rowan.value.RowanException;

/** What {@code rowan} does with no subcommand: opens a database, and runs scripts or the prompt on it. */
final class ShellProgram {
    private ShellProgram() {}

    /** Returns whether every statement succeeded. Errors at the prompt do not count. */
    static boolean run(Options options, Streams streams) {
        // A mistyped name must not leave a new, empty database behind, or half of the steps done.
        for (Options.Step step : options.steps) {
            if (step.option() != Option.COMMAND) {
                UserFiles.requireReadable(UserFiles.path(step.argument()));
            }
        }
        Path file = fileOf(options);
        Database database;
        try {
            database = file == null ? Database.inMemory(options.store) : Database.open(file, options.store);
        } catch (RowanException e) {
            if (file == null) {
                throw e;
            }
            return Rescue.run(e, file, options, streams);
        }
        Progress progress = new Progress(streams.err(), streams::errIsScreen);
        OutputStream out = progress.guard(streams.out());
        try (database;
                Prompt prompt = options.readsInput() && streams.isTerminal() ? Prompt.open(out) : null;
                Shell shell = new Shell(
                        database.connect(), prompt == null ? out : prompt.out(), progress.guard(streams.err()))) {
            shell.setProgress(progress);
            shell.setStoreOptions(options.store);
            shell.connection().settings().setAnsi(options.ansi);
            shell.setFormat(options.format);
            shell.setHeader(options.header);
            shell.setSource(options.source);
            shell.setEncoding(options.encoding);
            shell.runner().setKeepGoing(options.keepGoing);
            if (options.choosesPageSize) {
                warnOfPageSize(shell, options.store.pageSize());
            }
            boolean succeeded = runInput(shell, options, streams, prompt);
            return shell.runner().finish() && succeeded;
        }
    }

    /** Warns if the database did not get the page size that was asked for. */
    static void warnOfPageSize(Shell shell, int wanted) {
        int pageSize = shell.connection().database().store().pageSize();
        if (pageSize != wanted) {
            shell.runner().notice("warning: the database exists, and keeps its page size of " + pageSize);
        }
    }

    private static @Nullable Path fileOf(Options options) {
        String name = options.database;
        return name == null || name.equals(UserFiles.IN_MEMORY) ? null : UserFiles.path(name);
    }

    private static boolean runInput(Shell shell, Options options, Streams streams, @Nullable Prompt prompt) {
        boolean succeeded = true;
        for (Options.Step step : options.steps) {
            succeeded &= step.option() == Option.COMMAND
                    ? shell.runText(step.argument())
                    : shell.runFile(UserFiles.path(step.argument()));
            if (shell.runner().isHalted() || shell.runner().isStopped()) {
                return succeeded;
            }
        }
        if (!options.readsInput()) {
            return succeeded;
        }
        if (prompt != null) {
            prompt.converse(shell);
            return succeeded;
        }
        return shell.runStream(streams.in(), null) && succeeded;
    }
}
