package rowan.engine;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.sql.Lexer;
import rowan.sql.Parsed;
import rowan.sql.Parser;
import rowan.sql.ShapeCache;
import rowan.sql.Tokens;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.storage.Counters;
import rowan.storage.Trace;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Runs statements, in one transaction at a time. Each statement is atomic, and every failure is a {@link RowanException}.
 *
 * <p>A connection, with its statements and results, is for one thread at a time; only {@link #cancel} may come from
 * another.
 */
public final class Connection implements AutoCloseable {
    private static final int CACHED_SHAPES = 128;
    private static final int LONGEST_CACHED_CHARACTERS = 1 << 17;

    private final Database database;
    private final Settings settings = new Settings();
    private final Lanes lanes;
    private final Transaction transaction;
    private final StatementRunner runner;
    /** Statements that differ only in their literals are parsed and planned once. */
    private final ShapeCache<Cached> shapes = new ShapeCache<>(CACHED_SHAPES);

    private volatile boolean closed;

    private record Cached(Parsed parsed, ParsedStatement statement) {}

    Connection(Database database) {
        this.database = database;
        lanes = new Lanes(database.store());
        StatementCompiler compiler = new StatementCompiler(lanes, settings);
        transaction = new Transaction(lanes, settings, compiler);
        runner =
                new StatementRunner(lanes, transaction, compiler, new Commands(lanes, transaction, settings, compiler));
    }

    public Database database() {
        return database;
    }

    public Settings settings() {
        return settings;
    }

    /** Runs exactly one statement. */
    public Result execute(String sql) {
        Tokens tokens = Lexer.single(sql, settings.dialect());
        return runner().run(lookUp(tokens), tokens);
    }

    /** Runs a statement from a lexer, which may use the tokens again as soon as this returns. */
    public Result execute(Tokens tokens) {
        ParsedStatement statement = lookUp(tokens);
        return runner().run(statement, statement.tree() instanceof Query ? tokens.copy() : tokens);
    }

    /** Runs a tree that has constants in place of slots. */
    public Result execute(Statement tree) {
        return runner().run(new ParsedStatement(tree, 0), null);
    }

    /** The statement that these tokens spell, with their literals in its slots. */
    private ParsedStatement lookUp(Tokens tokens) {
        boolean small = tokens.end(tokens.count() - 1) - tokens.start(0) <= LONGEST_CACHED_CHARACTERS;
        Cached cached = small ? shapes.get(tokens) : null;
        if (cached == null) {
            Parsed parsed = parse(tokens);
            if (parsed.shape().parameterCount() > 0) {
                throw tokens.locate(new RowanException(SqlState.WRONG_PARAMETERS, "the statement's ? has no value")
                        .withHint("parameters work only in a prepared statement"));
            }
            cached = new Cached(
                    parsed,
                    new ParsedStatement(parsed.statement(), parsed.shape().slotCount()));
            if (small && cached.statement().isRepeatable()) {
                shapes.put(parsed.shape(), cached);
            }
        }
        cached.parsed().shape().fill(tokens, cached.statement().values());
        return cached.statement();
    }

    private static Parsed parse(Tokens tokens) {
        try {
            return Parser.parse(tokens);
        } catch (RuntimeException | Error e) {
            throw Failures.locate(e, tokens);
        }
    }

    /** Parses one statement now. It is planned when it runs, for the schema of that moment. */
    public PreparedStatement prepare(String sql) {
        return prepare(Lexer.single(sql, settings.dialect()));
    }

    public PreparedStatement prepare(Tokens tokens) {
        requireOpen();
        Parsed parsed = parse(tokens);
        return new PreparedStatement(this, parsed.statement(), parsed.shape(), tokens.copy());
    }

    /** Does nothing if a transaction is open. */
    public void begin() {
        transaction().begin(false);
    }

    /** Makes the transaction durable. If this fails, the transaction has been rolled back. */
    public void commit() {
        transaction().commit();
    }

    public void rollback() {
        transaction().rollback();
    }

    public void savepoint(String name) {
        transaction().savepoint(name);
    }

    /** Undoes all since the savepoint, which stays. */
    public void rollbackTo(String name) {
        transaction().rollbackTo(name);
    }

    public void release(String name) {
        transaction().release(name);
    }

    /** Whether a transaction is open that the user has to end. A batch is not one. */
    public boolean inTransaction() {
        return transaction.isExplicit();
    }

    public boolean autoCommit() {
        return transaction.autoCommit();
    }

    /** With it off, any statement begins a transaction. Turning it on commits. */
    public void setAutoCommit(boolean on) {
        transaction().setAutoCommit(on);
    }

    /**
     * With batching on, statements outside a transaction share one, which holds the writer's lock until {@link #sync},
     * {@link #begin} or {@link #close}. Each is still atomic, but none is durable or seen by others before then.
     */
    public void setBatching(boolean on) {
        transaction().setBatching(on);
    }

    /** Makes the batch durable, if there is one. */
    public void sync() {
        transaction().sync();
    }

    public boolean foreignKeys() {
        return settings.foreignKeys();
    }

    /**
     * Turning foreign keys off begins a transaction if none is open, and puts off their checks until they are turned on
     * or it commits. Turning them on commits a transaction that began in that way. So no violation is ever stored.
     */
    public void setForeignKeys(boolean on) {
        transaction().setForeignKeys(on);
    }

    /** Fails the statement that is running, or the result being read. Any thread may call it. */
    public void cancel() {
        lanes.cancel();
    }

    /**
     * Lends out the pages and schema that a query would see now. The work must not use this connection. An interrupt of
     * the thread cancels it when it next needs the disk.
     */
    public <T extends @Nullable Object> T read(Function<Snapshot, T> work) {
        return transaction().read(snapshot -> {
            snapshot.pager().setInterruptible(true);
            try {
                return work.apply(snapshot);
            } finally {
                snapshot.pager().setInterruptible(false);
            }
        });
    }

    /** The same, for work that changes pages, which is atomic as a statement is. */
    public <T extends @Nullable Object> T write(Function<Snapshot, T> work) {
        return transaction().write(work);
    }

    /** Runs several statements as one: if the work throws, they are all undone. */
    public <T extends @Nullable Object> T atomically(Supplier<T> statements) {
        return transaction().write(snapshot -> statements.get());
    }

    /** The schema that a statement would see now. */
    public Catalog catalog() {
        return read(Snapshot::catalog);
    }

    /** A copy of the totals of this connection's page accesses. */
    public Counters counters() {
        return lanes.counters();
    }

    /** Records the page accesses of later statements; null stops that. */
    public void setTrace(@Nullable Trace trace) {
        lanes.setTrace(trace);
    }

    public boolean isClosed() {
        return closed;
    }

    /** Closes open results, syncs a batch, and rolls back a transaction. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        database.forget(this);
        shapes.clear();
        lanes.closeResults();
        transaction.rollback();
        transaction.sync();
    }

    StatementRunner runner() {
        requireOpen();
        return runner;
    }

    private Transaction transaction() {
        requireOpen();
        return transaction;
    }

    private void requireOpen() {
        if (closed) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the connection is closed");
        }
    }
}
