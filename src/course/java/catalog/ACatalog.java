package catalog;

import common.Attribute;
import common.ITable;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The tables of a database. One database is current at a time. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public abstract class ACatalog {
    /** Opens or creates the database in a directory and makes it current. An existing one keeps its page size. */
    public static @Nullable ACatalog createCatalog(String location, int pageSize, int pageBufferSize) {
        Catalog catalog = new Catalog(location, pageSize, pageBufferSize);
        return catalog.isOpen() ? catalog : null;
    }

    public static @Nullable ACatalog getCatalog() {
        return Catalog.current();
    }

    public abstract String getDbLocation();

    public abstract int getPageSize();

    public abstract int getPageBufferSize();

    public abstract boolean containsTable(String tableName);

    public abstract @Nullable ITable getTable(String tableName);

    public abstract @Nullable ITable addTable(String tableName, ArrayList<Attribute> attributes, Attribute primaryKey);

    public abstract boolean dropTable(String tableName);

    public abstract boolean clearTable(String tableName);

    /** Adds an attribute at the end, with this value in every row, or drops one with its indexes and foreign keys. */
    public abstract boolean alterTable(String tableName, Attribute attr, boolean drop, @Nullable Object defaultValue);

    public abstract boolean addIndex(String tableName, String indexName, String attrName);

    public abstract boolean dropIndex(String tableName, String indexName);

    /** Makes everything durable. */
    public abstract boolean saveToDisk();
}
