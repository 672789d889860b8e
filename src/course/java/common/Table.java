package common;

import course.Calls;
import course.Sql;
import course.TableHandle;
import indexing.BPlusTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ColumnDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.TableDef;
import rowan.exec.schema.SchemaWriter;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A table of the current database. Once it is dropped, the getters describe it as it was, and changes fail. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public class Table implements ITable {
    private final TableHandle handle;

    /** Testers get their tables from the catalog. */
    public Table(TableHandle handle) {
        this.handle = handle;
    }

    /** The handle behind any implementation. One that is not Rowan's stands for the table of its name. */
    public static TableHandle handleOf(@Nullable ITable table) {
        return table instanceof Table own
                ? own.handle
                : TableHandle.named(Calls.given(table, "the table").getTableName());
    }

    @Override
    public String getTableName() {
        return handle.lastKnown().name();
    }

    @Override
    public void setTableName(String name) {
        Calls.attempt(() -> handle.alter("rename to " + Sql.newName(name, "the table's name")));
    }

    @Override
    public int getTableId() {
        return handle.id();
    }

    @Override
    public ArrayList<Attribute> getAttributes() {
        TableDef table = handle.lastKnown();
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (int position = 0; position < table.columns().size(); position++) {
            attributes.add(attribute(table, position));
        }
        return attributes;
    }

    @Override
    public @Nullable Attribute getAttrByName(String name) {
        TableDef table = handle.lastKnown();
        return Calls.answer(() -> attribute(table, TableHandle.position(table, name)));
    }

    @Override
    public @Nullable Attribute getPrimaryKey() {
        TableDef table = handle.lastKnown();
        return Calls.answer(() -> attribute(table, TableHandle.keyPosition(table)));
    }

    private static Attribute attribute(TableDef table, int position) {
        ColumnDef column = table.columns().get(position);
        return new Attribute(column.name(), column.declaredType());
    }

    /** A key of several columns, which only SQL can declare, gives an element for each. */
    @Override
    public ArrayList<ForeignKey> getForeignKeys() {
        TableDef table = handle.lastKnown();
        ArrayList<ForeignKey> keys = new ArrayList<>();
        for (ForeignKeyDef key : table.foreignKeys()) {
            List<String> own = table.columnNames(key.columns());
            for (int i = 0; i < key.parentColumns().size(); i++) {
                keys.add(new ForeignKey(key.parentTable(), key.parentColumns().get(i), own.get(i)));
            }
        }
        return keys;
    }

    @Override
    public boolean addForeignKey(ForeignKey foreignKey) {
        return Calls.attempt(() -> {
            Calls.given(foreignKey, "the foreign key");
            String text = "foreign key (" + Sql.name(foreignKey.attrName(), "the foreign key's attribute")
                    + ") references " + Sql.name(foreignKey.refTableName(), "the referenced table")
                    + " (" + Sql.name(foreignKey.refAttribute(), "the referenced attribute") + ")";
            for (ForeignKey other : getForeignKeys()) {
                if (Names.same(other.attrName(), foreignKey.attrName())
                        && Names.same(other.refTableName(), foreignKey.refTableName())
                        && Names.same(other.refAttribute(), foreignKey.refAttribute())) {
                    throw new RowanException(
                            SqlState.DUPLICATE_OBJECT, "table " + getTableName() + " already has a " + text);
                }
            }
            handle.alter("add " + text);
        });
    }

    @Override
    public boolean addAttribute(String name, String type) {
        return Calls.attempt(() -> handle.halves().addAttribute(name, type));
    }

    @Override
    public boolean dropAttribute(String name) {
        return Calls.attempt(() -> handle.halves().dropAttribute(name));
    }

    @Override
    public boolean addIndex(String attributeName) {
        return Calls.attempt(() -> handle.createIndex(null, attributeName));
    }

    /** The live index on an attribute, for searching only; null if there is none. The primary key always has one. */
    public <K> @Nullable BPlusTree<K> getIndex(String attributeName) {
        return Calls.answer(() -> BPlusTree.ofTable(handle, attributeName));
    }

    /** The statements that would create the table and its indexes. */
    @Override
    public String tableToString() {
        return String.join(";\n", SchemaWriter.statements(handle.lastKnown())) + ";";
    }

    @Override
    public String toString() {
        return tableToString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that && handle.isSameTable(that.handle);
    }

    @Override
    public int hashCode() {
        return handle.id();
    }
}
