package rowan.shell;

import java.util.List;

final class PagerCommand implements DotCommand {
    @Override
    public String name() {
        return ".pager";
    }

    @Override
    public String usage() {
        return "on|off";
    }

    @Override
    public String summary() {
        return "at the prompt, pause after each screen of output";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        shell.setPaging(onOrOff(arguments));
    }
}
