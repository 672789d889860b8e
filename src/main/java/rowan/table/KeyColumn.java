package rowan.table;

/**
 * One column of an index's key. Nulls are the least values: first if it ascends, and last if it descends.
 *
 * @param column its number in the table, from 0
 */
public record KeyColumn(int column, boolean descending) {}
