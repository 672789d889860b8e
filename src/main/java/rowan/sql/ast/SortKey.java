package rowan.sql.ast;

/**
 * One item of an {@code order by}.
 *
 * @param nullsFirst as written, or else by the rule that null is the smallest value
 */
public record SortKey(Expression expression, boolean descending, boolean nullsFirst) {}
