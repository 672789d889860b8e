package rowan.shell;

import java.util.List;
import rowan.transfer.dump.Dump;
import rowan.transfer.dump.Source;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class DumpCommand implements DotCommand {
    @Override
    public String name() {
        return ".dump";
    }

    @Override
    public String usage() {
        return "[--for postgresql] [NAME...]";
    }

    @Override
    public String summary() {
        return "write a script that restores the database, or some tables and views";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        if (arguments.isEmpty() || !arguments.get(0).startsWith("--")) {
            new Dump(shell.runner(), arguments).writeForRowan();
        } else if (arguments.size() >= 2
                && arguments.get(0).equals("--for")
                && Source.named(arguments.get(1)) == Source.POSTGRESQL) {
            new Dump(shell.runner(), arguments.subList(2, arguments.size())).writeForPostgresql();
        } else {
            throw new RowanException(SqlState.SYNTAX_ERROR, "the only option of .dump is --for postgresql")
                    .withHint("usage: " + synopsis());
        }
    }
}
