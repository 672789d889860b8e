package common;

import java.util.ArrayList;

public interface ITable {
    String getTableName();

    void setTableName(String name);

    int getTableId();

    ArrayList<Attribute> getAttributes();

    Attribute getAttrByName(String name);

    Attribute getPrimaryKey();

    ArrayList<ForeignKey> getForeignKeys();

    boolean addForeignKey(ForeignKey foreignKey);

    boolean addAttribute(String name, String type);

    boolean dropAttribute(String name);

    boolean addIndex(String attributeName);

    String tableToString();
}
