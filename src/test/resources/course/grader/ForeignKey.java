package common;

public record ForeignKey(String refTableName, String refAttribute, String attrName) {
    public String getRefTableName() {
        return refTableName;
    }

    public String getRefAttribute() {
        return refAttribute;
    }

    public String getAttrName() {
        return attrName;
    }
}
