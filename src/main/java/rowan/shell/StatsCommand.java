package rowan.shell;

import java.util.List;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.inspect.NamedTree;
import rowan.inspect.StatisticsText;
import rowan.storage.Pager;

final class StatsCommand implements DotCommand {

    @Override
    public String name() {
        return ".stats";
    }

    @Override
    public String usage() {
        return "[INDEX|TABLE]";
    }

    @Override
    public String summary() {
        return "show the size and shape of an index, a table or the database";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 1);
        shell.connection()
                .read(now -> lines(now.pager(), now.catalog(), arguments))
                .forEach(shell.out()::println);
    }

    private static List<String> lines(Pager pager, Catalog catalog, List<String> arguments) {
        if (arguments.isEmpty()) {
            return StatisticsText.ofDatabase(pager, catalog);
        }
        String name = arguments.get(0);
        TableDef table = catalog.indexOwner(name) == null ? catalog.table(name) : null;
        return table != null
                ? StatisticsText.ofTable(pager, table)
                : StatisticsText.ofTree(pager, NamedTree.find(catalog, name));
    }
}
