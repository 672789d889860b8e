package course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.engine.Snapshot;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The current database, and the one connection that all calls share. It is used only inside {@link Calls}.
 *
 * <p>Calls are batched: each is atomic, and all become durable at a {@link #save}, at a {@link #close}, or as the JVM
 * exits. A closed session that is still current opens again when it is next used.
 */
public final class Session {
    private static volatile @Nullable Session current;
    /** Once this is set, nothing is left to save a batch. A tester's own shutdown hook may still make calls. */
    private static boolean exiting;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Session::closeAtExit, "rowan-save"));
        } catch (IllegalStateException alreadyExiting) {
            exiting = true;
        }
    }

    private final Path file;
    private final StoreOptions options;
    /** Both by table id. */
    private final Map<Integer, Records> records = new HashMap<>();

    private final Map<Integer, HalfAlterations> halves = new HashMap<>();
    private @Nullable Connection connection;

    private Session(Path file, StoreOptions options) {
        this.file = file;
        this.options = options;
    }

    /** Closes the current database, and makes this one current unless it cannot be opened. */
    public static Session open(String location, int pageSize, int bufferPages) {
        if (bufferPages < 0) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "buffer size " + bufferPages + " is negative");
        }
        try {
            Path place = Path.of(Calls.given(location, "the database's location"));
            Path file = Files.isRegularFile(place) ? place : place.resolve(Database.FILE_IN_DIRECTORY);
            StoreOptions options = StoreOptions.DEFAULT.withPoolPages(bufferPages);
            boolean isNew = !Files.isRegularFile(file) || Files.size(file) == 0;
            if (isNew) {
                options = options.withPageSize(pageSize);
            }
            Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            Session next = new Session(directory.toRealPath().resolve(file.getFileName()), options);
            if (current != null) {
                current.close();
                if (!isNew && current.isOn(next.file)) {
                    next.halves.putAll(current.halves);
                }
            }
            next.connection();
            current = next;
            return next;
        } catch (IOException | InvalidPathException e) {
            throw new RowanException(
                    SqlState.CANNOT_CONNECT, "cannot use " + location + " as a directory: " + e.getMessage(), e);
        }
    }

    public static boolean exists() {
        return current != null;
    }

    public static Session current() {
        Session session = current;
        if (session == null) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "no database is open")
                    .withHint("call ACatalog.createCatalog first");
        }
        return session;
    }

    /** The current session, which must be on this file. So a handle outlasts a restart, but reaches no other database. */
    public static Session of(Path file) {
        Session session = current();
        if (!session.isOn(file)) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "database " + file + " is no longer the current one");
        }
        return session;
    }

    private static void closeAtExit() {
        Calls.attempt(() -> {
            exiting = true;
            if (current != null) {
                current.close();
            }
        });
    }

    boolean isOn(Path other) {
        return file.equals(other);
    }

    public Path file() {
        return file;
    }

    public int pageSize() {
        return connection().database().store().pageSize();
    }

    public Connection connection() {
        if (connection == null) {
            connection = connect();
            connection.setBatching(!exiting);
        }
        return connection;
    }

    /** A connection of the caller's own, under the course's rules. The caller closes its {@link Connection#database}. */
    public Connection connect() {
        Connection opened = Database.open(file, options).connect();
        opened.settings().setCourseRules(true);
        return opened;
    }

    public Catalog catalog() {
        return connection().catalog();
    }

    public void read(Consumer<Snapshot> work) {
        connection().read(snapshot -> {
            work.accept(snapshot);
            return snapshot;
        });
    }

    /** Runs a statement that this layer wrote, and that gives no rows. */
    public void execute(String sql) {
        connection().execute(sql).close();
    }

    /** Runs a tester's statement, which must be of one of these kinds. */
    public Result run(String sql, StatementKind... allowed) {
        Tokens tokens = Lexer.single(Calls.given(sql, "the statement"), Dialect.COURSE);
        StatementKind.require(tokens, allowed);
        return connection().execute(tokens);
    }

    Records records(TableDef table) {
        Records known = records.get(table.id());
        if (known == null || !known.isFor(table)) {
            known = new Records(connection(), table);
            records.put(table.id(), known);
        }
        return known;
    }

    HalfAlterations halves(TableHandle table) {
        return halves.computeIfAbsent(table.id(), id -> new HalfAlterations(table));
    }

    /** Commits, and moves the log's pages into the database file, where a tester may look for them. */
    public void save() {
        if (connection != null) {
            connection.sync();
            connection.database().store().checkpoint();
        }
    }

    public void purge() {
        save();
        if (connection != null) {
            connection.database().store().emptyPool();
        }
    }

    /** Commits, and lets other processes have the file. */
    public void close() {
        Connection open = connection;
        connection = null;
        records.clear();
        if (open != null) {
            open.database().close();
        }
    }
}
