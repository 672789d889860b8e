package rowan.cli;

import java.util.List;

/** A program other than the shell, chosen by the first argument. */
interface Subcommand {
    String name();

    /** The arguments, as {@code --help} shows them. */
    String usage();

    String summary();

    /** Returns the exit status. It may also throw a {@link UsageException} or a {@code RowanException}. */
    int run(List<String> arguments, Streams streams);
}
