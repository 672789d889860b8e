package rowan.shell;

import java.util.List;
import rowan.engine.Connection;
import rowan.inspect.Recording;
import rowan.value.Names;

final class TraceCommand implements DotCommand {
    private static final int DEFAULT_STEPS = 1000;

    @Override
    public String name() {
        return ".trace";
    }

    @Override
    public String usage() {
        return "on [STEPS]|off";
    }

    @Override
    public String summary() {
        return "list the pages that each statement touches";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 1, 2);
        String setting = arguments.get(0);
        if (Names.same(setting, "off")) {
            requireCount(arguments, 1, 1);
            shell.runner().setWatcher(null);
        } else if (Names.same(setting, "on")) {
            int steps = arguments.size() == 1 ? DEFAULT_STEPS : steps(arguments.get(1));
            shell.runner().setWatcher(statement -> trace(shell, steps, statement));
        } else {
            throw misuse(name() + " takes on or off, not " + setting);
        }
    }

    private int steps(String word) {
        return Names.same(word, "all") ? Integer.MAX_VALUE : wholeNumber(word, 0);
    }

    private static void trace(Shell shell, int steps, Runnable statement) {
        Connection connection = shell.connection();
        // Otherwise printing the result could commit earlier statements in the middle of this one.
        connection.sync();
        Recording recording = Recording.of(connection, steps, statement);
        if (recording.counters().accesses() > 0) {
            shell.printFromSnapshot((now, lines) -> recording.print(now.pager(), lines));
        }
    }
}
