package rowan.sql.ast;

import org.jspecify.annotations.Nullable;

/** One item after {@code select} or {@code returning}. */
public sealed interface SelectItem {
    /** {@code *} or {@code t.*}. */
    record Star(@Nullable TableName table, int token) implements SelectItem {}

    /**
     * One column.
     *
     * @param text the expression as written, which names a column that has no other name; empty where there is an alias
     *     or the column is inserted. It is part of the statement's shape, so a plan may keep it and read no slot.
     */
    record Single(Expression expression, @Nullable Name alias, String text) implements SelectItem {}
}
