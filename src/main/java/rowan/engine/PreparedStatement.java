package rowan.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sql.Shape;
import rowan.sql.Tokens;
import rowan.sql.ast.Change;
import rowan.sql.ast.Statement;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;

/** A statement that is parsed once and run many times. Its parameters count from 0, and keep their values. */
public final class PreparedStatement implements AutoCloseable {
    private final Connection connection;
    private final ParsedStatement statement;
    private final Shape shape;
    private final Tokens tokens;
    /** The slot of each parameter. */
    private final int[] slots;

    private final boolean[] isSet;
    private @Nullable ParameterBatch batch;
    private long[] countsBeforeFailure = new long[0];

    PreparedStatement(Connection connection, Statement tree, Shape shape, Tokens tokens) {
        this.connection = connection;
        this.shape = shape;
        this.tokens = tokens;
        statement = new ParsedStatement(tree, shape.slotCount());
        shape.fill(tokens, statement.values());
        slots = new int[shape.parameterCount()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = shape.parameterSlot(i);
        }
        isSet = new boolean[slots.length];
    }

    public Statement statement() {
        return statement.tree();
    }

    public int parameterCount() {
        return slots.length;
    }

    /** Gives a parameter its type, and returns its cell for filling: {@code parameter(0, Type.INTEGER).setLong(5)}. */
    public Cell parameter(int index, Type type) {
        if (index < 0 || index >= slots.length) {
            throw new RowanException(
                    SqlState.WRONG_PARAMETERS, "there is no such parameter: the statement has " + slots.length);
        }
        isSet[index] = true;
        return statement.values().fill(slots[index], type);
    }

    public void set(int index, Value value) {
        value.writeTo(parameter(index, value.type()));
    }

    public void clearParameters() {
        for (int slot : slots) {
            statement.values().fill(slot, Type.NULL).setNull();
        }
        Arrays.fill(isSet, false);
    }

    /** Runs it. An earlier result may still be open. */
    public Result execute() {
        requireParameters();
        return connection.runner().run(statement, tokens);
    }

    private void requireParameters() {
        for (int i = 0; i < isSet.length; i++) {
            if (!isSet[i]) {
                String which = (i + 1) + " of " + isSet.length;
                throw new RowanException(SqlState.WRONG_PARAMETERS, "parameter " + which + " has no value");
            }
        }
    }

    /** The columns that it would give now, with null for any parameter that is not set. */
    public List<ResultColumn> columns() {
        try {
            return connection.runner().columns(statement);
        } catch (RuntimeException | Error e) {
            throw Failures.locate(e, tokens);
        }
    }

    /** Keeps the parameters' present values for {@link #executeBatch}. */
    public void addBatch() {
        requireParameters();
        if (batch == null) {
            if (!StatementRunner.writes(statement.tree())) {
                throw new RowanException(SqlState.NOT_SUPPORTED, "only a statement that writes can run in a batch");
            }
            batch = new ParameterBatch(slots, connection.database().store());
        }
        batch.add(statement.values());
    }

    public void clearBatch() {
        if (batch != null) {
            batch.close();
            batch = null;
        }
    }

    /**
     * Runs it once for each set of values, and gives the update counts. The batch is then empty. A failure undoes them
     * all, except in a transaction that the user began: there it undoes one run, and ends the batch.
     */
    public long[] executeBatch() {
        try (Result result = executeBatchReturning()) {
            return result.batchCounts();
        }
    }

    /** As {@link #executeBatch}, with the rows that all the runs returned. */
    public Result executeBatchReturning() {
        StatementRunner runner = connection.runner();
        ParameterBatch running = batch;
        if (running == null) {
            return Result.empty(List.of());
        }
        Value[] present = new Value[slots.length];
        for (int i = 0; i < slots.length; i++) {
            present[i] = Value.read(
                    statement.values().type(slots[i]), statement.values().cell(slots[i]));
        }
        try {
            return runner.write(statement, running);
        } catch (RuntimeException | Error e) {
            countsBeforeFailure = running.counts();
            throw Failures.locate(e, tokens);
        } finally {
            clearBatch();
            for (int i = 0; i < slots.length; i++) {
                present[i].writeTo(statement.values().fill(slots[i], present[i].type()));
            }
        }
    }

    /** After a batch has failed: the update counts of the runs before the one that did. */
    public long[] countsBeforeFailure() {
        return countsBeforeFailure.clone();
    }

    /**
     * For an insert that returns nothing, a new statement that returns the keys of its rows; for any other, this one.
     *
     * @param columns the key's columns; with none, the identity column, or else the primary key
     */
    public PreparedStatement returningKeys(List<String> columns) {
        if (statement.tree() instanceof Change.Insert insert
                && insert.returning().isEmpty()) {
            try {
                Statement returning = GeneratedKeys.addTo(insert, columns, connection.catalog());
                return new PreparedStatement(connection, returning, shape, tokens);
            } catch (RowanException e) {
                throw tokens.locate(e);
            }
        }
        return this;
    }

    /** Frees a batch that was never run. Results stay open. */
    @Override
    public void close() {
        clearBatch();
    }
}
