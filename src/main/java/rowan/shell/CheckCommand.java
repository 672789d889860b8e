package rowan.shell;

import java.util.List;
import rowan.inspect.Checker;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class CheckCommand implements DotCommand {
    @Override
    public String name() {
        return ".check";
    }

    @Override
    public String usage() {
        return "";
    }

    @Override
    public String summary() {
        return "verify every page, tree, free list and record pointer";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 0);
        // Only committed pages can be read back from the disk.
        shell.connection().sync();
        List<String> faults = shell.connection().read(snapshot -> Checker.check(snapshot.pager()));
        for (String fault : faults) {
            shell.out().println(ControlCharacters.escape(fault));
        }
        if (!faults.isEmpty()) {
            String count = faults.size() + (faults.size() == 1 ? " fault" : " faults");
            throw new RowanException(SqlState.CORRUPT, "the check found " + count);
        }
        shell.out().println("ok");
    }
}
