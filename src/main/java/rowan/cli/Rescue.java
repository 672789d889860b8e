package rowan.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import rowan.engine.Database;
import rowan.script.ErrorReport;
import rowan.script.TextInput;
import rowan.shell.Shell;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * What {@code rowan} does with a file that is too damaged to open. A query could give a wrong answer there, so the one
 * thing that may run is {@code .recover}, as the first command.
 */
final class Rescue {
    private static final int LONGEST_COMMAND = 8192;

    private Rescue() {}

    /** Returns whether all that was asked has been done. */
    static boolean run(RowanException refusal, Path file, Options options, Streams streams) {
        boolean damaged = refusal.state() == SqlState.CORRUPT;
        boolean asked = !options.steps.isEmpty()
                && options.steps.get(0).option() == Option.COMMAND
                && Shell.isRecover(options.steps.get(0).argument());
        if (asked
                && (damaged
                        || refusal.state() == SqlState.CANNOT_CONNECT
                        || refusal.state() == SqlState.NOT_SUPPORTED)) {
            boolean recovered = recover(options.steps.get(0).argument(), file, options, streams);
            if (options.steps.size() == 1) {
                return recovered;
            }
        }
        if (!damaged || asked) {
            throw refusal;
        }
        streams.printErr(ErrorReport.of(refusal, null));
        String line = options.steps.isEmpty() && !streams.isTerminal() ? firstLine(streams) : "";
        if (Shell.isRecover(line)) {
            return recover(line, file, options, streams);
        }
        streams.printErr("To save what is readable, run: rowan DATABASE -c '.recover NEWFILE'");
        return false;
    }

    private static boolean recover(String command, Path file, Options options, Streams streams) {
        try (Database database = Database.open(file, options.store.withMode(StoreOptions.Mode.SALVAGE))) {
            return new Shell(database.connect(), streams.out(), streams.err()).runText(command);
        }
    }

    private static String firstLine(Streams streams) {
        StringBuilder line = new StringBuilder();
        try {
            Reader in = new TextInput(streams.in(), null, guess -> streams.printErr("note: " + guess));
            for (int c = in.read(); c >= 0 && c != '\n' && line.length() < LONGEST_COMMAND; c = in.read()) {
                line.append((char) c);
            }
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read standard input: " + e.getMessage(), e);
        }
        return line.toString();
    }
}
