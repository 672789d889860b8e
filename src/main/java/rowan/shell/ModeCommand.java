package rowan.shell;

import java.util.List;
import rowan.script.Format;
import rowan.value.Names;

final class ModeCommand implements DotCommand {
    @Override
    public String name() {
        return ".mode";
    }

    @Override
    public String usage() {
        return "[FORMAT]";
    }

    @Override
    public String summary() {
        return "print results as table, line, csv, tsv, json or markdown";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 1);
        if (arguments.isEmpty()) {
            shell.out().println(Names.fold(shell.format().name()));
        } else {
            shell.setFormat(Format.named(arguments.get(0)));
        }
    }
}
