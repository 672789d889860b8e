package rowan.transfer.dump;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import rowan.catalog.Catalog;
import rowan.catalog.CheckDef;
import rowan.catalog.ColumnDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.engine.Result;
import rowan.exec.change.IdentityCounter;
import rowan.script.Output;
import rowan.script.ScriptRunner;
import rowan.value.Cell;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** A script for psql. It is one transaction, so whatever PostgreSQL refuses leaves nothing half loaded. */
final class PostgresqlTarget implements Dump.Target {
    private final ScriptRunner runner;
    private final Output out;
    private final Catalog catalog;
    /** PostgreSQL's tables, views and indexes share one set of names. */
    private final Set<String> taken = new HashSet<>();

    PostgresqlTarget(ScriptRunner runner, Catalog catalog) {
        this.runner = runner;
        this.out = runner.out();
        this.catalog = catalog;
        catalog.tables().forEach(table -> taken.add(Names.fold(table.name())));
        catalog.views().forEach(view -> taken.add(Names.fold(view.name())));
    }

    @Override
    public void begin() {
        out.println(Header.POSTGRESQL);
        out.println("""
                \\set ON_ERROR_STOP on
                set client_encoding = 'UTF8';
                set standard_conforming_strings = on;
                begin;""");
    }

    @Override
    public void table(TableDef table, Result rows) {
        String name = PostgresqlText.name(table.name());
        StringJoiner lines = new StringJoiner(",\n  ", "create table " + name + " (\n  ", "\n);");
        for (ColumnDef column : table.columns()) {
            lines.add(column(column));
        }
        for (CheckDef check : table.checks()) {
            lines.add(constraint(check.name()) + "check (" + PostgresqlText.sql(check.sql()) + ")");
        }
        out.println(lines.toString());
        copy(table, rows);
        if (table.identityColumn() >= 0) {
            String column = PostgresqlText.name(table.columnNames().get(table.identityColumn()));
            long next = runner.connection().read(snapshot -> new IdentityCounter(table).peek(snapshot.pager()));
            out.println("alter table " + name + " alter column " + column + " restart with " + next + ";");
        }
        for (IndexDef index : table.indexes()) {
            out.println(index(table, index) + ";");
        }
    }

    private static String column(ColumnDef column) {
        String sql = PostgresqlText.name(column.name()) + " " + PostgresqlText.type(column.type())
                + (column.notNull() ? " not null" : "");
        ColumnDef.Identity identity = column.identity();
        if (identity == null) {
            return column.defaultSql() == null
                    ? sql
                    : sql + " default (" + PostgresqlText.sql(column.defaultSql()) + ")";
        }
        // By default a sequence has only the numbers on one side of zero, where an identity here has them all.
        long largest = switch (column.type().kind()) {
            case SMALLINT -> Short.MAX_VALUE;
            case INTEGER -> Integer.MAX_VALUE;
            default -> Long.MAX_VALUE;
        };
        return sql + " generated " + (identity.always() ? "always" : "by default") + " as identity (start with "
                + identity.start() + " increment by " + identity.increment()
                + (identity.increment() > 0 ? " minvalue " + (-largest - 1) : " maxvalue " + largest) + ")";
    }

    /** A name that PostgreSQL would cut short is left for it to choose. */
    private static String constraint(String name) {
        return PostgresqlText.fits(name) ? "constraint " + PostgresqlText.name(name) + " " : "";
    }

    private void copy(TableDef table, Result rows) {
        out.println("copy " + PostgresqlText.name(table.name()) + " from stdin;");
        StringBuilder line = new StringBuilder();
        while (rows.next()) {
            line.setLength(0);
            for (int column = 0; column < table.columns().size(); column++) {
                Cell cell = rows.cell(column);
                line.append(column == 0 ? "" : "\t");
                if (cell.isNull()) {
                    line.append("\\N");
                } else if (!escape(ValueText.of(table.type(column).family(), cell), line)) {
                    // The open copy has no commit after it, so the script so far loads nothing.
                    throw new RowanException(
                            SqlState.INVALID_CHARACTER,
                            "column " + table.columnNames().get(column) + " of table " + table.name()
                                    + " holds the character U+0000, which PostgreSQL cannot store");
                }
            }
            out.println(line);
        }
        out.println("\\.");
    }

    /** Returns false for text that cannot be written. */
    private static boolean escape(String text, StringBuilder line) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            switch (c) {
                case '\0' -> {
                    return false;
                }
                case '\\' -> line.append("\\\\");
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\t' -> line.append("\\t");
                default -> line.append(c);
            }
        }
        return true;
    }

    private String index(TableDef table, IndexDef index) {
        boolean keepsName = PostgresqlText.fits(index.name()) && taken.add(Names.fold(index.name()));
        String on = PostgresqlText.name(table.name());
        if (index.isConstraint()) {
            return "alter table " + on + " add " + (keepsName ? constraint(index.name()) : "")
                    + (index.primary() ? "primary key " : "unique ") + names(table.columnNames(index.positions()));
        }
        StringJoiner key = new StringJoiner(", ", " (", ")");
        for (IndexColumn part : index.columns()) {
            key.add(PostgresqlText.name(table.columnNames().get(part.column())) + (part.descending() ? " desc" : ""));
        }
        return (index.unique() ? "create unique index " : "create index ")
                + (keepsName ? PostgresqlText.name(index.name()) + " " : "") + "on " + on + key;
    }

    private static String names(List<String> names) {
        return "(" + String.join(", ", names.stream().map(PostgresqlText::name).toList()) + ")";
    }

    @Override
    public void view(ViewDef view) {
        out.println("create view " + PostgresqlText.name(view.name()) + " " + names(view.columnNames()) + " as "
                + PostgresqlText.sql(view.sql()) + ";");
    }

    /** Foreign keys come last, since tables may refer to each other. */
    @Override
    public void end(List<TableDef> tables) {
        for (TableDef table : tables) {
            for (ForeignKeyDef key : table.foreignKeys()) {
                TableDef parent = catalog.table(key.parentTable());
                if (parent == null || !tables.contains(parent)) {
                    Dump.warn(
                            runner,
                            "foreign key " + key.name() + " is left out, as table " + key.parentTable() + " is");
                    continue;
                }
                out.println("alter table " + PostgresqlText.name(table.name()) + " add " + constraint(key.name())
                        + "foreign key " + names(table.columnNames(key.columns())) + " references "
                        + PostgresqlText.name(parent.name()) + " " + names(key.parentColumns()) + " on delete "
                        + key.onDelete().sql() + " on update " + key.onUpdate().sql() + ";");
            }
        }
        out.println("commit;");
        out.println(Header.POSTGRESQL_END);
    }
}
