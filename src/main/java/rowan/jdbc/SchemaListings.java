package rowan.jdbc;

import java.sql.DatabaseMetaData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.ColumnDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.Type;

/** The catalog, in the columns and the order that {@link DatabaseMetaData} lays down. A null name means any. */
final class SchemaListings {
    private static final int RADIX = 10;
    private static final int MOST_BYTES_PER_CHARACTER = 4;

    private final Catalog catalog;

    SchemaListings(Catalog catalog) {
        this.catalog = catalog;
    }

    Listing tables(NamePattern names, String @Nullable [] types) {
        Listing listing =
                new Listing("TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME"
                        + " SELF_REFERENCING_COL_NAME REF_GENERATION");
        for (String type : List.of("TABLE", "VIEW")) {
            if (types == null || Arrays.stream(types).anyMatch(type::equalsIgnoreCase)) {
                for (String name : Catalog.names(type.equals("TABLE") ? catalog.tables() : catalog.views())) {
                    if (names.matches(name)) {
                        listing.addFor(name).set("TABLE_TYPE", type);
                    }
                }
            }
        }
        return listing.orderBy("TABLE_TYPE", "TABLE_NAME");
    }

    Listing columns(NamePattern tables, NamePattern names) {
        Listing listing = new Listing("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE:int TYPE_NAME"
                + " COLUMN_SIZE:int BUFFER_LENGTH:int DECIMAL_DIGITS:int NUM_PREC_RADIX:int NULLABLE:int REMARKS"
                + " COLUMN_DEF SQL_DATA_TYPE:int SQL_DATETIME_SUB:int CHAR_OCTET_LENGTH:int ORDINAL_POSITION:int"
                + " IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE SOURCE_DATA_TYPE:short IS_AUTOINCREMENT"
                + " IS_GENERATEDCOLUMN");
        Map<String, List<ColumnDef>> relations = new HashMap<>();
        for (TableDef table : catalog.tables()) {
            relations.put(table.name(), table.columns());
        }
        for (ViewDef view : catalog.views()) {
            List<ColumnDef> columns = new ArrayList<>();
            for (int i = 0; i < view.columnNames().size(); i++) {
                columns.add(ColumnDef.of(
                        view.columnNames().get(i), view.columnTypes().get(i)));
            }
            relations.put(view.name(), columns);
        }
        relations.keySet().removeIf(name -> !tables.matches(name));
        relations.forEach((table, columns) -> {
            for (int i = 0; i < columns.size(); i++) {
                if (names.matches(columns.get(i).name())) {
                    describe(listing.addFor(table).set("ORDINAL_POSITION", i + 1), columns.get(i));
                }
            }
        });
        return listing.orderBy("TABLE_NAME", "ORDINAL_POSITION");
    }

    private static void describe(Listing row, ColumnDef column) {
        Type type = column.type();
        long octets = Math.min((long) JdbcTypes.precision(type) * MOST_BYTES_PER_CHARACTER, Limits.VALUE_BYTES);
        describeType(row, column)
                .set("NUM_PREC_RADIX", type.family().isNumber() ? RADIX : null)
                .set("NULLABLE", column.notNull() ? DatabaseMetaData.columnNoNulls : DatabaseMetaData.columnNullable)
                .set("COLUMN_DEF", column.defaultSql())
                .set("CHAR_OCTET_LENGTH", type.family().isBytes() ? octets : null)
                .set("IS_NULLABLE", column.notNull() ? "NO" : "YES")
                .set("IS_AUTOINCREMENT", column.identity() == null ? "NO" : "YES")
                .set("IS_GENERATEDCOLUMN", "NO");
    }

    private static Listing describeType(Listing row, ColumnDef column) {
        Type type = column.type();
        boolean hasScale = switch (type.family()) {
            case INTEGER, TIME, TIMESTAMP -> true;
            case DECIMAL -> type.size() > 0;
            default -> false;
        };
        return row.set("COLUMN_NAME", column.name())
                .set("DATA_TYPE", JdbcTypes.code(type))
                .set("TYPE_NAME", JdbcTypes.name(type))
                .set("COLUMN_SIZE", JdbcTypes.precision(type))
                .set("DECIMAL_DIGITS", hasScale ? JdbcTypes.scale(type) : null);
    }

    Listing primaryKeys(@Nullable String name) {
        Listing listing = new Listing("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME KEY_SEQ:short PK_NAME");
        for (TableDef table : named(name)) {
            IndexDef key = table.primaryIndex();
            if (key != null) {
                List<String> columns = table.columnNames(key.positions());
                for (int i = 0; i < columns.size(); i++) {
                    listing.addFor(table.name())
                            .set("COLUMN_NAME", columns.get(i))
                            .set("KEY_SEQ", i + 1)
                            .set("PK_NAME", key.name());
                }
            }
        }
        return listing.orderBy("TABLE_NAME", "COLUMN_NAME");
    }

    Listing rowIdentifier(@Nullable String name) {
        Listing listing = new Listing(AbsentListings.ROW_COLUMNS);
        for (TableDef table : named(name)) {
            IndexDef key = table.primaryIndex();
            if (key != null) {
                for (int position : key.positions()) {
                    describeType(listing.add(), table.columns().get(position))
                            .set("SCOPE", DatabaseMetaData.bestRowSession)
                            .set("PSEUDO_COLUMN", DatabaseMetaData.bestRowNotPseudo);
                }
            }
        }
        return listing;
    }

    /** The columns of each key stay together, since clients take a KEY_SEQ of 1 as the start of the next key. */
    Listing foreignKeys(@Nullable String parentName, @Nullable String childName) {
        Listing listing = new Listing("PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM"
                + " FKTABLE_NAME FKCOLUMN_NAME KEY_SEQ:short UPDATE_RULE:short DELETE_RULE:short FK_NAME PK_NAME"
                + " DEFERRABILITY:short");
        for (TableDef child : named(childName)) {
            for (ForeignKeyDef key : child.foreignKeys()) {
                TableDef parent = catalog.table(key.parentTable());
                if (parent != null && (parentName == null || Names.same(parentName, parent.name()))) {
                    addForeignKey(listing, parent, child, key);
                }
            }
        }
        return listing.orderBy("PKTABLE_NAME", "FKTABLE_NAME");
    }

    private static void addForeignKey(Listing listing, TableDef parent, TableDef child, ForeignKeyDef key) {
        List<Integer> targets = key.positionsIn(parent);
        IndexDef index = parent.uniqueIndexOn(targets);
        for (int i = 0; i < targets.size(); i++) {
            listing.add()
                    .set("PKTABLE_SCHEM", ConnectionBase.SCHEMA)
                    .set("PKTABLE_NAME", parent.name())
                    .set("PKCOLUMN_NAME", parent.columns().get(targets.get(i)).name())
                    .set("FKTABLE_SCHEM", ConnectionBase.SCHEMA)
                    .set("FKTABLE_NAME", child.name())
                    .set(
                            "FKCOLUMN_NAME",
                            child.columns().get(key.columns().get(i)).name())
                    .set("KEY_SEQ", i + 1)
                    .set("UPDATE_RULE", rule(key.onUpdate()))
                    .set("DELETE_RULE", rule(key.onDelete()))
                    .set("FK_NAME", key.name())
                    .set("PK_NAME", index == null ? null : index.name())
                    .set("DEFERRABILITY", DatabaseMetaData.importedKeyNotDeferrable);
        }
    }

    private static int rule(ForeignKeyDef.Action action) {
        return switch (action) {
            case NO_ACTION -> DatabaseMetaData.importedKeyNoAction;
            case RESTRICT -> DatabaseMetaData.importedKeyRestrict;
            case CASCADE -> DatabaseMetaData.importedKeyCascade;
            case SET_NULL -> DatabaseMetaData.importedKeySetNull;
            case SET_DEFAULT -> DatabaseMetaData.importedKeySetDefault;
        };
    }

    Listing indexes(@Nullable String name, boolean onlyUnique) {
        Listing listing = new Listing(
                "TABLE_CAT TABLE_SCHEM TABLE_NAME NON_UNIQUE:boolean INDEX_QUALIFIER INDEX_NAME"
                        + " TYPE:short ORDINAL_POSITION:short COLUMN_NAME ASC_OR_DESC CARDINALITY:long PAGES:long FILTER_CONDITION");
        for (TableDef table : named(name)) {
            for (IndexDef index : table.indexes()) {
                if (onlyUnique && !index.unique()) {
                    continue;
                }
                for (int i = 0; i < index.columns().size(); i++) {
                    IndexColumn column = index.columns().get(i);
                    listing.addFor(table.name())
                            .set("NON_UNIQUE", !index.unique())
                            .set("INDEX_NAME", index.name())
                            .set(
                                    "TYPE",
                                    index.primary()
                                            ? DatabaseMetaData.tableIndexClustered
                                            : DatabaseMetaData.tableIndexOther)
                            .set("ORDINAL_POSITION", i + 1)
                            .set(
                                    "COLUMN_NAME",
                                    table.columns().get(column.column()).name())
                            .set("ASC_OR_DESC", column.descending() ? "D" : "A");
                }
            }
        }
        return listing.orderBy("NON_UNIQUE", "TYPE", "INDEX_NAME", "ORDINAL_POSITION");
    }

    private List<TableDef> named(@Nullable String name) {
        if (name == null) {
            return catalog.tables();
        }
        TableDef table = catalog.table(name);
        return table == null ? List.of() : List.of(table);
    }

    static Listing types() {
        Listing listing =
                new Listing("TYPE_NAME DATA_TYPE:int PRECISION:int LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS"
                        + " NULLABLE:short CASE_SENSITIVE:boolean SEARCHABLE:short UNSIGNED_ATTRIBUTE:boolean"
                        + " FIXED_PREC_SCALE:boolean AUTO_INCREMENT:boolean LOCAL_TYPE_NAME MINIMUM_SCALE:short"
                        + " MAXIMUM_SCALE:short SQL_DATA_TYPE:int SQL_DATETIME_SUB:int NUM_PREC_RADIX:int");
        for (Kind kind : Kind.values()) {
            if (kind != Kind.NULL && kind != Kind.INTERVAL) {
                addType(listing, Type.of(kind));
            }
        }
        return listing.orderBy("DATA_TYPE");
    }

    private static void addType(Listing listing, Type type) {
        Family family = type.family();
        String prefix = switch (family) {
            case TEXT -> "'";
            case BLOB -> "x'";
            case DATE, TIME, TIMESTAMP -> type + " '";
            default -> null;
        };
        String parameters = switch (type.kind()) {
            case CHAR, VARCHAR -> "length";
            case DECIMAL -> "precision,scale";
            default -> null;
        };
        listing.add()
                .set("TYPE_NAME", JdbcTypes.name(type))
                .set("DATA_TYPE", JdbcTypes.code(type))
                .set("PRECISION", JdbcTypes.precision(type))
                .set("LITERAL_PREFIX", prefix)
                .set("LITERAL_SUFFIX", prefix == null ? null : "'")
                .set("CREATE_PARAMS", parameters)
                .set("NULLABLE", DatabaseMetaData.typeNullable)
                .set("CASE_SENSITIVE", family == Family.TEXT)
                .set(
                        "SEARCHABLE",
                        family == Family.TEXT ? DatabaseMetaData.typeSearchable : DatabaseMetaData.typePredBasic)
                .set("UNSIGNED_ATTRIBUTE", false)
                .set("FIXED_PREC_SCALE", family == Family.DECIMAL)
                .set("AUTO_INCREMENT", family == Family.INTEGER)
                .set("MINIMUM_SCALE", JdbcTypes.scale(type))
                .set("MAXIMUM_SCALE", family == Family.DECIMAL ? Limits.DECIMAL_DIGITS : JdbcTypes.scale(type))
                .set("NUM_PREC_RADIX", family.isNumber() ? RADIX : null);
    }
}
