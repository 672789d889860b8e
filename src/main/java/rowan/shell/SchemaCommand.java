package rowan.shell;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.exec.schema.SchemaWriter;
import rowan.value.RowanException;

final class SchemaCommand implements DotCommand {
    @Override
    public String name() {
        return ".schema";
    }

    @Override
    public String usage() {
        return "[NAME]";
    }

    @Override
    public String summary() {
        return "show the statements that create one table or view, or all";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 0, 1);
        Catalog catalog = shell.connection().catalog();
        for (String statement : arguments.isEmpty() ? everything(catalog) : only(catalog, arguments.get(0))) {
            shell.out().println(statement + ";");
        }
    }

    private static List<String> everything(Catalog catalog) {
        List<String> statements = new ArrayList<>();
        for (TableDef table : catalog.tables()) {
            statements.addAll(SchemaWriter.statements(table));
        }
        for (ViewDef view : SchemaWriter.viewsInOrder(catalog)) {
            statements.add(SchemaWriter.view(view));
        }
        return statements;
    }

    private static List<String> only(Catalog catalog, String name) {
        ViewDef view = catalog.view(name);
        return view != null
                ? List.of(SchemaWriter.view(view))
                : SchemaWriter.statements(catalog.requireTable(name, RowanException.NOWHERE));
    }
}
