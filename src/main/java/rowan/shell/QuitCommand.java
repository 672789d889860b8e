package rowan.shell;

import java.util.List;

final class QuitCommand implements DotCommand {
    private final String name;

    QuitCommand(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String usage() {
        return "";
    }

    @Override
    public String summary() {
        return "leave the shell";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 0);
        shell.runner().stop();
    }
}
