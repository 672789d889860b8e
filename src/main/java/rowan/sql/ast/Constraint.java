package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Definition.KeyColumn;

/** A constraint in its table form, however it was written. */
public sealed interface Constraint {
    @Nullable
    Name name();

    int token();

    record PrimaryKey(@Nullable Name name, List<KeyColumn> columns, int token) implements Constraint {}

    record Unique(@Nullable Name name, List<KeyColumn> columns, int token) implements Constraint {}

    record Check(@Nullable Name name, Stored<Expression> condition, int token) implements Constraint {}

    /** With no parent columns, the parent's primary key is meant. */
    record ForeignKey(
            @Nullable Name name,
            List<Name> columns,
            TableName parent,
            List<Name> parentColumns,
            Action onDelete,
            Action onUpdate,
            int token)
            implements Constraint {}

    enum Action {
        NO_ACTION,
        RESTRICT,
        CASCADE,
        SET_NULL,
        SET_DEFAULT
    }
}
