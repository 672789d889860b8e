package rowan.sql.ast;

import org.jspecify.annotations.Nullable;
import rowan.value.Type;

/**
 * A column being declared. Its keys, checks and references are listed beside it, as {@link Constraint}s.
 *
 * @param declaredType the type as written; for {@code serial}, the name of the type that it stands for
 */
public record ColumnDefinition(
        Name name,
        Type type,
        String declaredType,
        boolean notNull,
        @Nullable Stored<Expression> defaultValue,
        @Nullable Identity identity) {

    /** {@code generated ... as identity}. With {@code serial} and {@code autoincrement} it is by default, from 1. */
    public record Identity(boolean always, long start, long increment, int token) {}
}
