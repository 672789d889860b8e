package rowan.shell;

import java.util.List;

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
        shell.setHeader(onOrOff(arguments));
    }
}
