package common;

/** Says that each value of {@code attrName} must be found in {@code refAttribute} of another table. */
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
