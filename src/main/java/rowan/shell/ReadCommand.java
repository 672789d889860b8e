package rowan.shell;

import java.util.List;

final class ReadCommand implements DotCommand {
    @Override
    public String name() {
        return ".read";
    }

    @Override
    public String usage() {
        return "FILE";
    }

    @Override
    public String summary() {
        return "run a script";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 1, 1);
        shell.runFile(UserFiles.path(arguments.get(0)));
    }
}
