package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.Type;

/** One action of {@code alter table}. */
public sealed interface Alteration {
    record AddColumn(ColumnDefinition column, List<Constraint> constraints, boolean ifNotExists)
            implements Alteration {}

    record DropColumn(Name column, boolean ifExists, boolean cascade) implements Alteration {}

    record RenameColumn(Name column, Name newName) implements Alteration {}

    record RenameTable(Name newName) implements Alteration {}

    record AddConstraint(Constraint constraint) implements Alteration {}

    record DropConstraint(Name name, boolean ifExists, boolean cascade) implements Alteration {}

    record DropPrimaryKey(int token) implements Alteration {}

    /** With no value, {@code drop default}. */
    record SetDefault(Name column, @Nullable Stored<Expression> value) implements Alteration {}

    /** {@code set not null} or {@code drop not null}. */
    record SetNotNull(Name column, boolean notNull) implements Alteration {}

    /** {@code type t [using expression]}. */
    record SetType(
            Name column,
            Type type,
            String declaredType,
            @Nullable Stored<Expression> using) implements Alteration {}

    /** {@code add generated ... as identity}; with none, {@code drop identity}. */
    record SetIdentity(Name column, ColumnDefinition.@Nullable Identity identity) implements Alteration {}

    /** {@code restart with n}: the next value of an identity column. */
    record RestartIdentity(Name column, long next) implements Alteration {}
}
