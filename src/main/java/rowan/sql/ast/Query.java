package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that gives rows. A full query nests as {@code With(Ordered(body))}; parentheses leave no node. */
public sealed interface Query extends Statement {
    int token();

    /** With {@code distinct on}, {@code distinct} is false and {@code distinctOn} is not empty. */
    record Select(
            boolean distinct,
            List<Expression> distinctOn,
            List<SelectItem> items,
            List<TableRef> from,
            @Nullable Expression where,
            List<Expression> groupBy,
            @Nullable Expression having,
            List<Window.Named> windows,
            int token)
            implements Query {}

    /** One or more rows, all of one length. */
    record Values(List<Expression.Row> rows, int token) implements Query {}

    /** Two or more operands, combined from left to right. */
    record SetOperation(SetOperator operator, boolean all, List<Query> operands, int token) implements Query {}

    /** A query with {@code order by}, {@code limit} (or {@code fetch first}) or {@code offset}. */
    record Ordered(
            Query body,
            List<SortKey> orderBy,
            @Nullable Expression limit,
            @Nullable Expression offset,
            int token) implements Query {}

    record With(CommonTables tables, Query body, int token) implements Query {}

    /** A {@code with} clause. */
    record CommonTables(boolean recursive, List<CommonTable> tables) {
        public static final CommonTables NONE = new CommonTables(false, List.of());
    }

    record CommonTable(Name name, List<Name> columns, Query query) {}

    enum SetOperator {
        UNION,
        INTERSECT,
        EXCEPT
    }
}
