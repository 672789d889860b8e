package rowan.shell;

import java.nio.file.Path;
import java.util.List;
import rowan.inspect.Salvage;
import rowan.storage.Pager;
import rowan.value.ControlCharacters;

final class RecoverCommand implements DotCommand {
    static final String NAME = ".recover";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String usage() {
        return "NEWFILE";
    }

    @Override
    public String summary() {
        return "save every readable row of a damaged database in a new one";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 1, 1);
        Path target = UserFiles.path(arguments.get(0));
        shell.connection().sync();
        // The connection would read the catalog first, which may be the damaged part.
        Pager pager = shell.connection().database().store().newPager();
        pager.setInterruptible(true);
        Salvage.Report report;
        try {
            pager.beginRead();
            report = Salvage.save(pager, target);
        } finally {
            pager.end();
        }
        report.losses().forEach(line -> shell.out().println(ControlCharacters.escape(line)));
        String saved = count(report.rows(), "row") + " of " + count(report.tables(), "table");
        shell.out().println("saved " + saved + " in " + ControlCharacters.escape(target.toString()));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
