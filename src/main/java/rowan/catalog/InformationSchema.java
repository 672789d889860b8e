package rowan.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.Type;
import rowan.value.Value;

/** The catalog as the tables of the SQL standard's {@code information_schema}. */
public final class InformationSchema {
    public static final List<String> TABLE_NAMES =
            List.of("columns", "key_column_usage", "referential_constraints", "table_constraints", "tables", "views");

    private static final String CATALOG = "rowan";
    private static final String SCHEMA = "public";
    private static final String TABLE = "table_catalog table_schema table_name ";
    private static final String CONSTRAINT = "constraint_catalog constraint_schema constraint_name ";

    /** One of the tables, as it is now. */
    public record Table(List<String> names, List<Type> types, List<List<Value>> rows) {
        /** The heading lists the columns; those that begin with # are integers, and the others text. */
        private static Table headed(String heading) {
            Table table = new Table(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (String column : heading.split(" ", -1)) {
                table.names.add(column.replace("#", ""));
                table.types.add(column.startsWith("#") ? Type.INTEGER : Type.TEXT);
            }
            return table;
        }

        /** Adds a row, after the catalog and schema that every row begins with. */
        private void add(@Nullable Object... fields) {
            List<Value> row = new ArrayList<>(List.of(Value.ofText(CATALOG), Value.ofText(SCHEMA)));
            for (Object field : fields) {
                row.add(new Value(types.get(row.size()), field instanceof Integer n ? (Object) n.longValue() : field));
            }
            rows.add(row);
        }
    }

    private InformationSchema() {}

    public static @Nullable Table table(Catalog catalog, String name) {
        return switch (Names.fold(name)) {
            case "tables" -> tables(catalog);
            case "columns" -> columns(catalog);
            case "views" -> views(catalog);
            case "table_constraints" -> constraints(catalog);
            case "key_column_usage" -> keyColumns(catalog);
            case "referential_constraints" -> references(catalog);
            default -> null;
        };
    }

    private static Table tables(Catalog catalog) {
        Table result = Table.headed(TABLE + "table_type");
        for (TableDef table : catalog.tables()) {
            result.add(table.name(), "BASE TABLE");
        }
        for (ViewDef view : catalog.views()) {
            result.add(view.name(), "VIEW");
        }
        return result;
    }

    private static Table columns(Catalog catalog) {
        Table result = Table.headed(TABLE + "column_name #ordinal_position column_default is_nullable data_type"
                + " #character_maximum_length #numeric_precision #numeric_scale is_identity");
        for (TableDef table : catalog.tables()) {
            for (int i = 0; i < table.columns().size(); i++) {
                addColumn(result, table.name(), i, table.columns().get(i));
            }
        }
        for (ViewDef view : catalog.views()) {
            for (int i = 0; i < view.columnNames().size(); i++) {
                addColumn(
                        result,
                        view.name(),
                        i,
                        ColumnDef.of(
                                view.columnNames().get(i), view.columnTypes().get(i)));
            }
        }
        return result;
    }

    private static void addColumn(Table result, String table, int position, ColumnDef column) {
        Type type = column.type();
        boolean sizedDecimal = type.size() > 0 && type.family() == Family.DECIMAL;
        result.add(
                table,
                column.name(),
                position + 1,
                column.defaultSql(),
                column.notNull() ? "NO" : "YES",
                Type.of(type.kind()).toString(),
                type.size() > 0 && type.family() == Family.TEXT ? type.size() : null,
                sizedDecimal ? type.size() : null,
                sizedDecimal ? type.scale() : null,
                column.identity() == null ? "NO" : "YES");
    }

    private static Table views(Catalog catalog) {
        Table result = Table.headed(TABLE + "view_definition");
        for (ViewDef view : catalog.views()) {
            result.add(view.name(), view.sql());
        }
        return result;
    }

    private static Table constraints(Catalog catalog) {
        Table result = Table.headed(CONSTRAINT + TABLE + "constraint_type");
        for (TableDef table : catalog.tables()) {
            for (IndexDef index : table.indexes()) {
                if (index.isConstraint()) {
                    result.add(index.name(), CATALOG, SCHEMA, table.name(), index.primary() ? "PRIMARY KEY" : "UNIQUE");
                }
            }
            for (ForeignKeyDef key : table.foreignKeys()) {
                result.add(key.name(), CATALOG, SCHEMA, table.name(), "FOREIGN KEY");
            }
            for (CheckDef check : table.checks()) {
                result.add(check.name(), CATALOG, SCHEMA, table.name(), "CHECK");
            }
        }
        return result;
    }

    private static Table keyColumns(Catalog catalog) {
        Table result = Table.headed(CONSTRAINT + TABLE + "column_name #ordinal_position");
        for (TableDef table : catalog.tables()) {
            for (IndexDef index : table.indexes()) {
                if (index.isConstraint()) {
                    addKeyColumns(result, table, index.name(), index.positions());
                }
            }
            for (ForeignKeyDef key : table.foreignKeys()) {
                addKeyColumns(result, table, key.name(), key.columns());
            }
        }
        return result;
    }

    private static void addKeyColumns(Table result, TableDef table, String constraint, List<Integer> positions) {
        List<String> names = table.columnNames(positions);
        for (int i = 0; i < names.size(); i++) {
            result.add(constraint, CATALOG, SCHEMA, table.name(), names.get(i), i + 1);
        }
    }

    private static Table references(Catalog catalog) {
        Table result = Table.headed(CONSTRAINT + "unique_constraint_catalog unique_constraint_schema"
                + " unique_constraint_name match_option update_rule delete_rule");
        for (TableDef table : catalog.tables()) {
            for (ForeignKeyDef key : table.foreignKeys()) {
                TableDef parent = catalog.table(key.parentTable());
                IndexDef index = parent == null ? null : parent.uniqueIndexOn(key.positionsIn(parent));
                result.add(
                        key.name(),
                        CATALOG,
                        SCHEMA,
                        index == null ? null : index.name(),
                        "NONE",
                        key.onUpdate().sql().toUpperCase(Locale.ROOT),
                        key.onDelete().sql().toUpperCase(Locale.ROOT));
            }
        }
        return result;
    }
}
