package rowan.shell;

import java.util.List;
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
            throw new RowanException(SqlState.SYNTAX_ERROR, fault + " arguments for " + name())
                    .withHint("usage: " + synopsis());
        }
    }

    default String synopsis() {
        return usage().isEmpty() ? name() : name() + " " + usage();
    }
}
