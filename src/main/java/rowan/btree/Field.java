package rowan.btree;

/** A named run of a page's bytes, and what they mean. */
public record Field(String name, int offset, int length, String value) {}
