package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item of {@code from}. */
public sealed interface TableRef {
    int token();

    /** A table, a view or a common table. */
    record Named(TableName name, @Nullable Alias alias, int token) implements TableRef {}

    /** A query in parentheses. A join in parentheses with an alias arrives as {@code select *} from that join. */
    record Derived(Query query, boolean lateral, @Nullable Alias alias, int token) implements TableRef {}

    /** A function that gives rows, such as {@code generate_series}. The name is in lower case. */
    record Function(
            String name,
            List<Expression> arguments,
            @Nullable Alias alias,
            int token) implements TableRef {}

    /** At most one of {@code natural}, {@code on} and {@code using} is given. A cross join is inner, with none. */
    record Join(
            JoinKind kind,
            TableRef left,
            TableRef right,
            boolean natural,
            @Nullable Expression on,
            List<Name> using,
            int token)
            implements TableRef {}

    record Alias(Name name, List<Name> columns) {}

    enum JoinKind {
        INNER,
        LEFT,
        RIGHT,
        FULL
    }
}
