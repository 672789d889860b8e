package rowan.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.storage.FileSystem;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * An open database, in a file or in memory. It is safe to share between threads, each with its own connection.
 *
 * <pre>{@code
 * try (Database database = Database.open(Path.of("shop.db"));
 *         Result result = database.connect().execute("select name from product")) {
 *     while (result.next()) {
 *         System.out.println(result.cell(0).getString());
 *     }
 * }
 * }</pre>
 */
public final class Database implements AutoCloseable {
    /** The file that a directory stands for. */
    public static final String FILE_IN_DIRECTORY = "rowan.db";

    private final Store store;
    private final @Nullable Path file;
    private final Set<Connection> connections = new HashSet<>();
    private boolean closed;

    private Database(Store store, @Nullable Path file) {
        this.store = store;
        this.file = file;
    }

    public static Database open(Path location) {
        return open(location, StoreOptions.DEFAULT);
    }

    /** Opens a file, or {@code rowan.db} in a directory, and creates it unless the options say read-only. */
    public static Database open(Path location, StoreOptions options) {
        Path file = Files.isDirectory(location) ? location.resolve(FILE_IN_DIRECTORY) : location;
        return new Database(Store.open(file, options), file);
    }

    public static Database open(FileSystem files, Path file, StoreOptions options) {
        return new Database(Store.open(files, file, options), file);
    }

    public static Database inMemory() {
        return inMemory(StoreOptions.DEFAULT);
    }

    public static Database inMemory(StoreOptions options) {
        return new Database(Store.inMemory(options), null);
    }

    public static String version() {
        return "1.0.0";
    }

    public synchronized Connection connect() {
        if (closed) {
            throw new RowanException(SqlState.CONNECTION_CLOSED, "the database is closed");
        }
        Connection connection = new Connection(this);
        connections.add(connection);
        return connection;
    }

    synchronized void forget(Connection connection) {
        connections.remove(connection);
    }

    /** Copies all that has been committed to a new file, which appears whole or not at all. Others may go on writing. */
    public void backup(Path target) {
        Pager pager = store.newPager();
        pager.beginRead();
        try {
            pager.backup(target);
        } finally {
            pager.end();
        }
    }

    public Store store() {
        return store;
    }

    /** Null for a database in memory. */
    public @Nullable Path file() {
        return file;
    }

    /** Closes the connections too, so none of them may be running a statement. */
    @Override
    public void close() {
        RuntimeException failure = null;
        for (Connection connection : refuseConnections()) {
            try {
                connection.close();
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        store.close();
        if (failure != null) {
            throw failure;
        }
    }

    private synchronized List<Connection> refuseConnections() {
        closed = true;
        return new ArrayList<>(connections);
    }
}
