package rowan.shell;

import java.util.List;
import rowan.script.Format;
import rowan.value.Names;

final class ModeCommand implements DotCommand {
    private static final String EXCEL = "--excel";

    @Override
    public String name() {
        return ".mode";
    }

    @Override
    public String usage() {
        return "[FORMAT] [--excel]";
    }

    @Override
    public String summary() {
        return "print results as table, line, csv, tsv, json or markdown";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        if (arguments.contains(EXCEL)) {
            requireCount(arguments, 1, 2);
            if (arguments.stream().noneMatch(word -> Names.same(word, "csv"))) {
                throw misuse(EXCEL + " goes only with csv");
            }
            shell.setCsvForExcel();
            return;
        }
        requireCount(arguments, 0, 1);
        if (arguments.isEmpty()) {
            shell.out().println(Names.fold(shell.format().name()) + (shell.isForExcel() ? " " + EXCEL : ""));
        } else {
            shell.setFormat(Format.named(arguments.get(0)));
        }
    }
}
