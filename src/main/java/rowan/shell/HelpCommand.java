package rowan.shell;

import java.util.List;

final class HelpCommand implements DotCommand {
    @Override
    public String name() {
        return ".help";
    }

    @Override
    public String usage() {
        return "[COMMAND]";
    }

    @Override
    public String summary() {
        return "list the commands, or describe one";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 1);
        List<DotCommand> commands = DotCommands.ALL;
        if (!arguments.isEmpty()) {
            String name = arguments.get(0);
            commands = List.of(DotCommands.named(name.startsWith(".") ? name : "." + name));
        }
        int width = 0;
        for (DotCommand command : commands) {
            width = Math.max(width, command.synopsis().length());
        }
        for (DotCommand command : commands) {
            String synopsis = command.synopsis();
            shell.out().println(synopsis + " ".repeat(width - synopsis.length() + 2) + command.summary());
        }
    }
}
