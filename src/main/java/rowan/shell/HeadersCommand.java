package rowan.shell;

import java.util.List;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class HeadersCommand implements DotCommand {
    @Override
    public String name() {
        return ".headers";
    }

    @Override
    public String usage() {
        return "on|off";
    }

    @Override
    public String summary() {
        return "print or leave out the names of columns";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 1, 1);
        String word = Names.fold(arguments.get(0));
        if (!word.equals("on") && !word.equals("off")) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, ".headers takes on or off, not " + arguments.get(0));
        }
        shell.setHeader(word.equals("on"));
    }
}
