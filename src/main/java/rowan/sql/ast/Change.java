package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that changes the rows of one table. */
public sealed interface Change extends Statement {
    Query.CommonTables with();

    TableName table();

    @Nullable
    Name alias();

    List<SelectItem> returning();

    /**
     * {@code insert}.
     *
     * @param source null for {@code default values}
     * @param overriding whether {@code overriding system value} lets it fill an always-generated column
     */
    record Insert(
            Query.CommonTables with,
            TableName table,
            @Nullable Name alias,
            List<Name> columns,
            boolean overriding,
            @Nullable Query source,
            @Nullable OnConflict onConflict,
            List<SelectItem> returning)
            implements Change {}

    record Update(
            Query.CommonTables with,
            TableName table,
            @Nullable Name alias,
            List<Assignment> assignments,
            List<TableRef> from,
            @Nullable Expression where,
            List<SelectItem> returning)
            implements Change {}

    record Delete(
            Query.CommonTables with,
            TableName table,
            @Nullable Name alias,
            List<TableRef> using,
            @Nullable Expression where,
            List<SelectItem> returning)
            implements Change {}

    /** {@code set (a, b) = (1, 2)} arrives as two of these. */
    record Assignment(Name column, Expression value) {}

    /**
     * The key is named by its columns, by its constraint, or not at all. No assignments means {@code do nothing}.
     *
     * @param replaces whether the rows in the way are deleted, as by {@code insert or replace}
     */
    record OnConflict(
            List<Name> columns,
            @Nullable Name constraint,
            List<Assignment> assignments,
            @Nullable Expression where,
            boolean replaces,
            int token) {}
}
