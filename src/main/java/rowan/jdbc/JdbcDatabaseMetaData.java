package rowan.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.expr.Typing;
import rowan.value.Names;

/** Describes a database as its connection sees it now. There are no catalogs, and one schema. */
final class JdbcDatabaseMetaData extends AbsentListings {
    private final JdbcConnection connection;

    JdbcDatabaseMetaData(JdbcConnection connection) {
        this.connection = connection;
    }

    @Override
    ResultSet open(Listing listing) throws SQLException {
        return listing.open(connection);
    }

    /** The tables in a catalog and schema: all of them, or none. */
    private SchemaListings in(@Nullable String catalog, @Nullable String schema) throws SQLException {
        return new SchemaListings(
                isOurs(catalog, schema) ? connection.call(connection.engine::catalog) : Catalog.EMPTY);
    }

    /** {@code information_schema} calls the catalog rowan. Clients pass "" when they mean that they know of none. */
    private static boolean isOurs(@Nullable String catalog, @Nullable String schema) {
        return (catalog == null || catalog.isEmpty() || Names.same(catalog, "rowan"))
                && ("".equals(schema) || new NamePattern(schema).matches(ConnectionBase.SCHEMA));
    }

    @Override
    public ResultSet getTables(
            @Nullable String catalog, @Nullable String schema, @Nullable String names, String @Nullable [] types)
            throws SQLException {
        return open(in(catalog, schema).tables(new NamePattern(names), types));
    }

    @Override
    public ResultSet getColumns(
            @Nullable String catalog, @Nullable String schema, @Nullable String tables, @Nullable String names)
            throws SQLException {
        return open(in(catalog, schema).columns(new NamePattern(tables), new NamePattern(names)));
    }

    @Override
    public ResultSet getPrimaryKeys(@Nullable String catalog, @Nullable String schema, @Nullable String table)
            throws SQLException {
        return open(in(catalog, schema).primaryKeys(table));
    }

    @Override
    public ResultSet getBestRowIdentifier(String catalog, String schema, String table, int scope, boolean nullable)
            throws SQLException {
        return open(in(catalog, schema).rowIdentifier(table));
    }

    @Override
    public ResultSet getImportedKeys(@Nullable String catalog, @Nullable String schema, @Nullable String table)
            throws SQLException {
        return open(in(catalog, schema).foreignKeys(null, table));
    }

    @Override
    public ResultSet getExportedKeys(@Nullable String catalog, @Nullable String schema, @Nullable String table)
            throws SQLException {
        return open(in(catalog, schema).foreignKeys(table, null));
    }

    @Override
    public ResultSet getCrossReference(
            String parentCatalog, String parentSchema, String parent, String catalog, String schema, String child)
            throws SQLException {
        SchemaListings listings =
                isOurs(parentCatalog, parentSchema) ? in(catalog, schema) : new SchemaListings(Catalog.EMPTY);
        return open(listings.foreignKeys(parent, child));
    }

    @Override
    public ResultSet getIndexInfo(String catalog, String schema, String table, boolean unique, boolean approximate)
            throws SQLException {
        return open(in(catalog, schema).indexes(table, unique));
    }

    @Override
    public ResultSet getTypeInfo() throws SQLException {
        return open(SchemaListings.types());
    }

    @Override
    public ResultSet getTableTypes() throws SQLException {
        return open(
                new Listing("TABLE_TYPE").add().set("TABLE_TYPE", "TABLE").add().set("TABLE_TYPE", "VIEW"));
    }

    @Override
    public ResultSet getSchemas() throws SQLException {
        return getSchemas(null, null);
    }

    @Override
    public ResultSet getSchemas(@Nullable String catalog, @Nullable String schema) throws SQLException {
        Listing listing = new Listing("TABLE_SCHEM TABLE_CATALOG");
        return open(isOurs(catalog, schema) ? listing.add().set("TABLE_SCHEM", ConnectionBase.SCHEMA) : listing);
    }

    @Override
    public ResultSet getFunctions(String catalog, String schema, String names) throws SQLException {
        Listing listing =
                new Listing("FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME REMARKS FUNCTION_TYPE:short SPECIFIC_NAME");
        NamePattern pattern = new NamePattern(names);
        for (String name : Typing.functionNames()) {
            if (isOurs(catalog, schema) && pattern.matches(name)) {
                listing.add()
                        .set("FUNCTION_NAME", name)
                        .set("FUNCTION_TYPE", functionNoTable)
                        .set("SPECIFIC_NAME", name);
            }
        }
        return open(listing);
    }

    @Override
    public Connection getConnection() {
        return connection;
    }

    @Override
    public String getURL() {
        return connection.address.url();
    }

    @Override
    public boolean isReadOnly() throws SQLException {
        return connection.isReadOnly();
    }

    @Override
    public boolean usesLocalFiles() {
        return connection.address.memoryName() == null;
    }

    @Override
    public String getIdentifierQuoteString() throws SQLException {
        return connection.call(() -> connection.engine.settings().ansi()) ? "\"" : "`";
    }
}
