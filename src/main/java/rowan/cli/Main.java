package rowan.cli;

import java.io.UncheckedIOException;
import java.util.List;
import rowan.engine.Database;
import rowan.engine.Failures;
import rowan.script.ErrorReport;
import rowan.value.ControlCharacters;

/** The {@code rowan} command. */
public final class Main {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int WRONG_USAGE = 2;
    /** What a Unix shell reports for a program that SIGPIPE has ended. */
    static final int CLOSED_PIPE = 141;

    private static final int HELP_COLUMN = 24;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, Streams.ofProcess()));
    }

    /** Returns the exit status. No failure gets past it as a stack trace. */
    static int run(String[] arguments, Streams streams) {
        try {
            return dispatch(Utf8Arguments.of(arguments), streams);
        } catch (UsageException e) {
            String fault = ControlCharacters.escape(String.valueOf(e.getMessage()));
            return fail(streams, "rowan: " + fault + "\nTry rowan --help.", WRONG_USAGE);
        } catch (UncheckedIOException e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("Broken pipe")) {
                return CLOSED_PIPE;
            }
            return fail(streams, "rowan: cannot write the output: " + cause.substring(cause.indexOf(' ') + 1), FAILURE);
        } catch (RuntimeException | Error e) {
            return fail(streams, ErrorReport.of(Failures.translate(e), null), FAILURE);
        }
    }

    private static int dispatch(List<String> arguments, Streams streams) {
        Subcommand subcommand = arguments.isEmpty() ? null : Subcommands.named(arguments.get(0));
        if (subcommand != null) {
            if (arguments.indexOf("--help") == 1) {
                streams.printOut("usage: " + synopsis(subcommand));
                return SUCCESS;
            }
            return subcommand.run(arguments.subList(1, arguments.size()), streams);
        }
        Options options = new Options(arguments);
        if (options.help || options.version) {
            streams.printOut(options.help ? help() : "rowan " + Database.version());
            return SUCCESS;
        }
        return ShellProgram.run(options, streams) ? SUCCESS : FAILURE;
    }

    private static int fail(Streams streams, String message, int status) {
        try {
            streams.printErr(message);
            return status;
        } catch (UncheckedIOException e) {
            // With standard error gone too, the status is all that can be said.
            return status;
        }
    }

    private static String synopsis(Subcommand subcommand) {
        return "rowan " + subcommand.name() + " " + subcommand.usage() + "\n  " + subcommand.summary();
    }

    private static String help() {
        StringBuilder help = new StringBuilder("""
                usage: rowan [options] [DATABASE]

                Opens DATABASE, creating it if need be. A directory means DIRECTORY/rowan.db; with none,
                the database is in memory. At a terminal there is a prompt; otherwise standard input is
                run as a script.

                """);
        for (Option option : Option.values()) {
            String synopsis = "  " + option.flag + " " + option.value;
            help.append(synopsis).append(" ".repeat(Math.max(1, HELP_COLUMN - synopsis.length())));
            help.append(option.summary).append('\n');
        }
        for (Subcommand subcommand : Subcommands.ALL) {
            help.append('\n').append(synopsis(subcommand)).append('\n');
        }
        return help.append("\nExit status: 0, 1 if a statement failed, 2 for wrong usage.")
                .toString();
    }
}
