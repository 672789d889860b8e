package catalog;

import common.Attribute;
import common.ITable;
import common.Table;
import course.Calls;
import course.JavaValues;
import course.Session;
import course.Sql;
import course.TableHandle;
import java.util.ArrayList;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The catalog of one database. It works whenever that database is the current one. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public class Catalog extends ACatalog {
    private static volatile @Nullable Catalog current;

    private final String location;
    private final int pageSize;
    private final int pageBufferSize;
    /** Null if the database could not be opened. */
    private final @Nullable Session opened;

    /** Makes the database current. If that fails, the one before stays, and every call on this catalog fails. */
    @SuppressWarnings("StaticAssignmentInConstructor") // The course's own factory does nothing but call this.
    public Catalog(String location, int pageSize, int pageBufferSize) {
        this.location = location;
        this.pageBufferSize = pageBufferSize;
        opened = Calls.answer(() -> Session.open(location, pageSize, pageBufferSize));
        this.pageSize = opened == null ? pageSize : opened.pageSize();
        if (opened != null) {
            current = this;
        }
    }

    static @Nullable Catalog current() {
        return current;
    }

    boolean isOpen() {
        return opened != null;
    }

    private Session session() {
        if (opened == null) {
            throw new RowanException(SqlState.CANNOT_CONNECT, "the database at " + location + " was never opened");
        }
        return Session.of(opened.file());
    }

    private TableHandle table(String name) {
        return TableHandle.named(session(), name);
    }

    @Override
    public String getDbLocation() {
        return location;
    }

    @Override
    public int getPageSize() {
        return pageSize;
    }

    @Override
    public int getPageBufferSize() {
        return pageBufferSize;
    }

    @Override
    public boolean containsTable(String tableName) {
        return Boolean.TRUE.equals(
                Calls.answer(() -> session().catalog().table(Calls.given(tableName, "the table's name")) != null));
    }

    @Override
    public @Nullable ITable getTable(String tableName) {
        return Calls.answer(() -> new Table(table(tableName)));
    }

    @Override
    public @Nullable ITable addTable(String tableName, ArrayList<Attribute> attributes, Attribute primaryKey) {
        return Calls.answer(() -> {
            StringJoiner create =
                    new StringJoiner(", ", "create table " + Sql.newName(tableName, "the table's name") + " (", ")");
            for (Attribute attribute : Calls.given(attributes, "the list of attributes")) {
                create.add(
                        Sql.column(Calls.given(attribute, "an attribute").attributeName(), attribute.attributeType()));
            }
            String key = Calls.given(primaryKey, "the primary key").attributeName();
            create.add("primary key (" + Sql.name(key, "the primary key's name") + ")");
            session().execute(create.toString());
            return new Table(table(tableName));
        });
    }

    @Override
    public boolean dropTable(String tableName) {
        return Calls.attempt(() -> table(tableName).drop());
    }

    @Override
    public boolean clearTable(String tableName) {
        return Calls.attempt(() -> table(tableName).clear());
    }

    @Override
    public boolean alterTable(String tableName, Attribute attr, boolean drop, @Nullable Object defaultValue) {
        return Calls.attempt(() -> {
            String name = Calls.given(attr, "the attribute").attributeName();
            if (drop) {
                table(tableName).dropColumn(name);
            } else {
                table(tableName).addColumn(name, attr.attributeType(), JavaValues.toValue(defaultValue));
            }
        });
    }

    @Override
    public boolean addIndex(String tableName, String indexName, String attrName) {
        return Calls.attempt(() -> table(tableName).createIndex(Calls.given(indexName, "the index's name"), attrName));
    }

    @Override
    public boolean dropIndex(String tableName, String indexName) {
        return Calls.attempt(() -> table(tableName).dropIndex(indexName));
    }

    @Override
    public boolean saveToDisk() {
        return Calls.attempt(() -> session().save());
    }
}
