package rowan.sql.ast;

import org.jspecify.annotations.Nullable;

/** A query, a change to rows, a change to the schema, or one of the commands here. */
public sealed interface Statement
        permits Query,
                Change,
                Definition,
                Statement.Explain,
                Statement.Begin,
                Statement.SetIsolation,
                Statement.Commit,
                Statement.Rollback,
                Statement.Savepoint,
                Statement.Release,
                Statement.RollbackTo,
                Statement.Set,
                Statement.Show,
                Statement.Analyze,
                Statement.Reindex,
                Statement.Vacuum,
                Statement.Checkpoint {

    /** The statement is a {@link Query} or a {@link Change}. */
    record Explain(boolean analyze, Statement statement) implements Statement {}

    /** Any isolation level may be asked for, since serializable satisfies them all. */
    record Begin(boolean readOnly) implements Statement {}

    /** {@code set transaction isolation level}, which for the same reason has nothing to do. */
    record SetIsolation() implements Statement {}

    record Commit() implements Statement {}

    record Rollback() implements Statement {}

    record Savepoint(Name name) implements Statement {}

    record Release(Name name) implements Statement {}

    record RollbackTo(Name name) implements Statement {}

    /** The value is the text of a word, number or string. */
    record Set(Name name, Name value) implements Statement {}

    /** {@code show all} has the name {@code all}. */
    record Show(Name name) implements Statement {}

    record Analyze(@Nullable TableName table) implements Statement {}

    /** The target is a table or an index; with none, every index is meant. */
    record Reindex(@Nullable TableName target) implements Statement {}

    record Vacuum() implements Statement {}

    record Checkpoint() implements Statement {}
}
