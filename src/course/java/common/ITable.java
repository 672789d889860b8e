package common;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A handle on a table, which stays valid as the table changes. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public interface ITable {
    String getTableName();

    void setTableName(String name);

    /** Lasts for the table's life, through renames and restarts. */
    int getTableId();

    ArrayList<Attribute> getAttributes();

    @Nullable
    Attribute getAttrByName(String name);

    @Nullable
    Attribute getPrimaryKey();

    ArrayList<ForeignKey> getForeignKeys();

    /** A duplicate is an error, and so is a key that an existing row breaks. */
    boolean addForeignKey(ForeignKey foreignKey);

    /** The schema half of adding an attribute; the storage manager's {@code addAttributeValue} is the other. */
    boolean addAttribute(String name, String type);

    /** The schema half of dropping an attribute; the storage manager's {@code dropAttributeValue} is the other. */
    boolean dropAttribute(String name);

    /** Builds and fills an index. A second one on the attribute is an error. */
    boolean addIndex(String attributeName);

    String tableToString();
}
