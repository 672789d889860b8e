package rowan.shell;

import java.util.List;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A command of the shell itself. It fails by throwing a {@link RowanException}. */
interface DotCommand {
    /** With its dot, such as {@code .read}. */
    String name();

    /** The arguments as {@code .help} shows them, such as {@code FILE} or {@code [TABLE]}. */
    String usage();

    String summary();

    void run(Shell shell, List<String> arguments);

    default void requireCount(List<String> arguments, int least, int most) {
        if (arguments.size() < least || arguments.size() > most) {
            String fault = arguments.size() < least ? "too few" : "too many";
            throw misuse(fault + " arguments for " + name());
        }
    }

    default int wholeNumber(String word, int least) {
        if (!word.matches("\\d{1,9}") || Integer.parseInt(word) < least) {
            throw misuse(name() + " needs a whole number from " + least + " to 999999999, not " + word);
        }
        return Integer.parseInt(word);
    }

    default boolean onOrOff(List<String> arguments) {
        requireCount(arguments, 1, 1);
        String word = arguments.get(0);
        if (!Names.same(word, "on") && !Names.same(word, "off")) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, name() + " takes on or off, not " + word);
        }
        return Names.same(word, "on");
    }

    default RowanException misuse(String message) {
        return new RowanException(SqlState.SYNTAX_ERROR, message).withHint("usage: " + synopsis());
    }

    default String synopsis() {
        return usage().isEmpty() ? name() : name() + " " + usage();
    }
}
