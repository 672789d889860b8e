package rowan.catalog;

/** One column of an index's key, by its position in the table. */
public record IndexColumn(int column, boolean descending) {}
