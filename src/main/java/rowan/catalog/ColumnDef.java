package rowan.catalog;

import org.jspecify.annotations.Nullable;
import rowan.value.Type;

/**
 * A column of a table.
 *
 * @param declaredType the type as it was spelt, such as {@code Char(5)} or {@code int4}
 * @param notNull true of every primary-key and identity column too
 */
public record ColumnDef(
        String name,
        Type type,
        String declaredType,
        boolean notNull,
        @Nullable String defaultSql,
        @Nullable Identity identity) {

    /** How a column numbers its rows. The counter itself is in the table's header page. */
    public record Identity(boolean always, long start, long increment) {}

    /** A column with no constraint and no default. */
    public static ColumnDef of(String name, Type type) {
        return new ColumnDef(name, type, type.toString(), false, null, null);
    }

    public ColumnDef withName(String other) {
        return new ColumnDef(other, type, declaredType, notNull, defaultSql, identity);
    }

    public ColumnDef withType(Type other, String spelling) {
        return new ColumnDef(name, other, spelling, notNull, defaultSql, identity);
    }

    public ColumnDef withNotNull(boolean other) {
        return new ColumnDef(name, type, declaredType, other, defaultSql, identity);
    }

    public ColumnDef withDefault(@Nullable String sql) {
        return new ColumnDef(name, type, declaredType, notNull, sql, identity);
    }

    public ColumnDef withIdentity(@Nullable Identity other) {
        return new ColumnDef(name, type, declaredType, notNull, defaultSql, other);
    }
}
