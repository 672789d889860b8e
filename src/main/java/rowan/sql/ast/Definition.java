package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that changes the schema. */
public sealed interface Definition extends Statement {
    /** The constraints are in the order written, those written on a column among them. */
    record CreateTable(
            TableName name,
            boolean ifNotExists,
            List<ColumnDefinition> columns,
            List<Constraint> constraints,
            IndexOptions options)
            implements Definition {}

    /** The query's literals are slots. */
    record CreateTableAs(TableName name, boolean ifNotExists, List<Name> columns, Query query, boolean withData)
            implements Definition {}

    record CreateIndex(
            @Nullable Name name,
            boolean unique,
            boolean ifNotExists,
            TableName table,
            List<KeyColumn> columns,
            IndexOptions options)
            implements Definition {}

    record CreateView(TableName name, boolean orReplace, boolean ifNotExists, List<Name> columns, Stored<Query> query)
            implements Definition {}

    record AlterTable(TableName name, boolean ifExists, List<Alteration> alterations) implements Definition {}

    record DropTable(List<TableName> names, boolean ifExists, boolean cascade) implements Definition {}

    record DropView(List<TableName> names, boolean ifExists, boolean cascade) implements Definition {}

    record DropIndex(Name name, boolean ifExists, @Nullable TableName table) implements Definition {}

    record Truncate(List<TableName> names, boolean restartIdentity, boolean cascade) implements Definition {}

    /** A column of an index, a primary key or a unique constraint. */
    record KeyColumn(Name name, boolean descending) {}

    /**
     * {@code with (order = 4, layout = textbook)}.
     *
     * @param order at least 3, or 0 where none is given
     */
    record IndexOptions(int order, boolean textbook, int token) {}
}
