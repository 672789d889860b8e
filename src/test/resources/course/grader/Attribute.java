package common;

/** Unlike ours, this one minds the case of names. */
public record Attribute(String attributeName, String attributeType) {
    public String getAttributeName() {
        return attributeName;
    }

    public String getAttributeType() {
        return attributeType;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Attribute that && attributeName.equals(that.attributeName);
    }

    @Override
    public int hashCode() {
        return attributeName.hashCode();
    }
}
