package rowan.shell;

import java.util.ArrayList;
import java.util.List;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The list of dot commands, and the way from a line to one of them. */
final class DotCommands {
    /** In the order in which {@code .help} shows them. */
    static final List<DotCommand> ALL = List.of(
            new BackupCommand(),
            new CheckCommand(),
            new DumpCommand(),
            new HeadersCommand(),
            new HelpCommand(),
            new ImportCommand(),
            new IndexesCommand(),
            new ModeCommand(),
            new OutputCommand(true),
            new OpenCommand(),
            new OutputCommand(false),
            new PageCommand(),
            new PagerCommand(),
            new QuitCommand(".quit"),
            new QuitCommand(".exit"),
            new ReadCommand(),
            new RecoverCommand(),
            new SchemaCommand(),
            new StatsCommand(),
            new TablesCommand(),
            new TimerCommand(),
            new TraceCommand(),
            new TreeCommand());

    private static final String CURLY_QUOTES = "\u2018\u2019\u201C\u201D\u201E";

    private DotCommands() {}

    static void run(Shell shell, String line) {
        List<String> words = split(line);
        named(words.get(0)).run(shell, words.subList(1, words.size()));
    }

    static DotCommand named(String name) {
        List<String> names = new ArrayList<>();
        for (DotCommand command : ALL) {
            if (Names.same(command.name(), name)) {
                return command;
            }
            names.add(command.name());
        }
        String near = Names.didYouMean(name, names);
        throw new RowanException(SqlState.SYNTAX_ERROR, "there is no command " + name)
                .withHint(near != null ? near : ".help lists the commands");
    }

    /**
     * Splits at blanks. A word that starts with a single or a double quote runs to the matching one, and a doubled quote
     * inside it stands for itself. A backslash is an ordinary character. A final semicolon, typed from habit, is dropped.
     */
    static List<String> split(String line) {
        String stripped = line.strip();
        String text = stripped.endsWith(";") ? stripped.substring(0, stripped.length() - 1) : stripped;
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            if (Character.isWhitespace(first)) {
                at++;
                continue;
            }
            if (CURLY_QUOTES.indexOf(first) >= 0) {
                throw new RowanException(
                                SqlState.SYNTAX_ERROR, "curly quote " + first + " where a straight quote belongs")
                        .withHint("word processors put these in; retype it as ' or \"");
            }
            StringBuilder word = new StringBuilder();
            if (first == '\'' || first == '"') {
                at = readQuoted(text, at, word);
            }
            while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
                word.append(text.charAt(at++));
            }
            words.add(word.toString());
        }
        return words;
    }

    /** Returns the position after the closing quote. */
    private static int readQuoted(String text, int opening, StringBuilder word) {
        char quote = text.charAt(opening);
        int from = opening + 1;
        while (true) {
            int closing = text.indexOf(quote, from);
            if (closing < 0) {
                throw new RowanException(SqlState.SYNTAX_ERROR, "the quote " + quote + " is never closed");
            }
            word.append(text, from, closing);
            if (closing + 1 == text.length() || text.charAt(closing + 1) != quote) {
                return closing + 1;
            }
            word.append(quote);
            from = closing + 2;
        }
    }
}
