package rowan.transfer.dump;

import java.util.List;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.catalog.ViewDef;
import rowan.engine.Connection;
import rowan.engine.Result;
import rowan.exec.schema.SchemaWriter;
import rowan.script.ScriptRunner;
import rowan.sql.Quoting;
import rowan.value.ControlCharacters;
import rowan.value.Names;
import rowan.value.RowanException;

/** Writes a database as a script. All of it comes from one snapshot, and the rows stream. */
public final class Dump {
    /** The form of a script, for the database that is to run it. */
    interface Target {
        void begin();

        /** A table with its rows and indexes.  */
        void table(TableDef table, Result rows);

        void view(ViewDef view);

        void end(List<TableDef> tables);
    }

    private final ScriptRunner runner;
    private final Connection connection;
    private final List<String> names;

    /** With no names it is of the whole database, and otherwise of just those tables and views. */
    public Dump(ScriptRunner runner, List<String> names) {
        this.runner = runner;
        this.connection = runner.connection();
        this.names = List.copyOf(names);
    }

    public void writeForRowan() {
        write(false);
    }

    public void writeForPostgresql() {
        write(true);
    }

    private void write(boolean forPostgresql) {
        boolean ownsSnapshot = !connection.inTransaction();
        if (ownsSnapshot) {
            connection.begin();
        }
        try {
            Catalog catalog = connection.catalog();
            write(catalog, forPostgresql ? new PostgresqlTarget(runner, catalog) : new RowanTarget(runner, catalog));
        } finally {
            if (ownsSnapshot) {
                connection.rollback();
            }
        }
    }

    private void write(Catalog catalog, Target target) {
        for (String name : names) {
            if (catalog.view(name) == null) {
                catalog.requireTable(name, RowanException.NOWHERE);
            }
        }
        List<TableDef> tables = catalog.tables().stream()
                .filter(table -> isWanted(table.name()))
                .toList();
        target.begin();
        for (TableDef table : tables) {

            try (Result rows = connection.execute(selectAll(table.name()))) {
                target.table(table, rows);
            }
        }
        for (ViewDef view : SchemaWriter.viewsInOrder(catalog)) {
            if (isWanted(view.name()) && works(view)) {
                target.view(view);
            }
        }
        target.end(tables);
        for (TreeDef tree : names.isEmpty() ? catalog.trees() : List.<TreeDef>of()) {
            warn(runner, "tree " + tree.name() + " is left out, since it belongs to no table and SQL cannot make it");
        }
    }

    private boolean isWanted(String name) {
        return names.isEmpty() || names.stream().anyMatch(wanted -> Names.same(wanted, name));
    }

    private static String selectAll(String relation) {
        return "select * from " + Quoting.name(relation);
    }

    /** A view whose table has gone cannot be created, and would stop the whole script. */
    private boolean works(ViewDef view) {
        try {
            connection.prepare(selectAll(view.name())).columns();
            return true;
        } catch (RowanException e) {
            warn(runner, "view " + view.name() + " is written as a comment, since it fails: " + e.getMessage());
            SchemaWriter.view(view).lines().forEach(line -> runner.out().println("-- " + line));
            return false;
        }
    }

    static void warn(ScriptRunner runner, String text) {
        runner.notice("warning: " + ControlCharacters.escape(text));
    }
}
