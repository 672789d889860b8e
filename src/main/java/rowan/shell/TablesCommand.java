package rowan.shell;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.value.ControlCharacters;

final class TablesCommand implements DotCommand {
    @Override
    public String name() {
        return ".tables";
    }

    @Override
    public String usage() {
        return "";
    }

    @Override
    public String summary() {
        return "list the tables and views";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 0);
        Catalog catalog = shell.connection().catalog();
        List<String> names = new ArrayList<>(Catalog.names(catalog.tables()));
        names.addAll(Catalog.names(catalog.views()));
        names.sort(String.CASE_INSENSITIVE_ORDER);
        for (String name : names) {
            shell.out().println(ControlCharacters.escape(name));
        }
    }
}
