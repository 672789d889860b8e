package rowan.shell;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;

final class IndexesCommand implements DotCommand {
    @Override
    public String name() {
        return ".indexes";
    }

    @Override
    public String usage() {
        return "[TABLE]";
    }

    @Override
    public String summary() {
        return "list the indexes of one table, or of all";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 1);
        Catalog catalog = shell.connection().catalog();
        List<TableDef> tables = arguments.isEmpty()
                ? catalog.tables()
                : List.of(catalog.requireTable(arguments.get(0), RowanException.NOWHERE));
        for (TableDef table : tables) {
            for (IndexDef index : table.indexes()) {
                shell.out().println(ControlCharacters.escape(describe(table, index)));
            }
        }
    }

    private static String describe(TableDef table, IndexDef index) {
        List<String> columns = new ArrayList<>();
        for (IndexColumn column : index.columns()) {
            columns.add(table.columns().get(column.column()).name() + (column.descending() ? " desc" : ""));
        }
        String role = index.primary() ? " primary key" : index.unique() ? " unique" : "";
        return index.name() + " on " + table.name() + " (" + String.join(", ", columns) + ")" + role;
    }
}
