package rowan.shell;

import java.util.List;

final class TimerCommand implements DotCommand {
    @Override
    public String name() {
        return ".timer";
    }

    @Override
    public String usage() {
        return "on|off";
    }

    @Override
    public String summary() {
        return "print how long each statement takes";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        shell.runner().setTimed(onOrOff(arguments));
    }
}
