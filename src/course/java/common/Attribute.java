package common;

import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/** A column. Two are equal when their names are, and names ignore case. */
public record Attribute(String attributeName, String attributeType) {
    public String getAttributeName() {
        return attributeName;
    }

    public String getAttributeType() {
        return attributeType;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attribute that
                && Names.same(String.valueOf(attributeName), String.valueOf(that.attributeName));
    }

    @Override
    public int hashCode() {
        return Names.fold(String.valueOf(attributeName)).hashCode();
    }
}
