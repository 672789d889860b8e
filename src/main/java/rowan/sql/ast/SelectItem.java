package rowan.sql.ast;

import org.jspecify.annotations.Nullable;

/** One item after {@code select} or {@code returning}. */
public sealed interface SelectItem {
    /** {@code *} or {@code t.*}. */
    record Star(@Nullable TableName table, int token) implements SelectItem {}

    /**
     * One column.
     *
     * @param text the expression as written, which names a column that has no other name. It is part of the
     *     statement's shape, so a plan may keep it without reading the slots in it.
     */
    record Single(Expression expression, @Nullable Name alias, String text) implements SelectItem {}
}
