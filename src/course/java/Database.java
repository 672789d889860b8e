import catalog.ACatalog;
import course.Calls;
import course.Console;
import course.Session;
import course.StatementKind;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import parsers.DMLParser;
import parsers.ResultSet;
import rowan.value.RowanException;
import rowan.value.SqlState;
import storagemanager.AStorageManager;

/** The course's main program. */
@NullMarked
@SuppressWarnings("DefaultPackage") // Testers look for it there.
public class Database {
    private static final int FAILURE = 1;
    private static final int WRONG_USAGE = 2;

    /** Runs standard input up to {@code quit;}. A failed statement does not change the exit status. */
    public static void main(String[] args) {
        Integer pageSize = args.length == 3 ? number(args[1], "page size") : null;
        Integer bufferSize = pageSize == null ? null : number(args[2], "buffer size");
        if (pageSize == null || bufferSize == null) {
            System.err.println("usage: java Database <db_loc> <page_size> <buffer_size>");
            System.exit(WRONG_USAGE);
        } else if (!run(args[0], pageSize, bufferSize)) {
            System.exit(FAILURE);
        }
    }

    private static @Nullable Integer number(String text, String what) {
        return Calls.answer(() -> {
            try {
                return Integer.valueOf(text);
            } catch (NumberFormatException e) {
                throw new RowanException(SqlState.INVALID_ARGUMENT, what + " " + text + " is not a whole number", e);
            }
        });
    }

    private static boolean run(String location, int pageSize, int bufferSize) {
        // The course's own factory gives a catalog even if it could not be opened.
        if (ACatalog.createCatalog(location, pageSize, bufferSize) == null || !Session.exists()) {
            return false;
        }
        AStorageManager.createStorageManager();
        return Console.run(System.in, System.out, System.err) && terminateDatabase();
    }

    /** Runs one statement of any kind but a query. */
    public static boolean executeStatement(String statement) {
        return Calls.attempt(() -> Session.current()
                .run(statement, StatementKind.DEFINITION, StatementKind.CHANGE)
                .close());
    }

    public static @Nullable ResultSet executeQuery(String query) {
        return DMLParser.parseDMLQuery(query);
    }

    /** Makes everything durable, and closes the file. A later call opens it again. */
    public static boolean terminateDatabase() {
        return Calls.attempt(() -> Session.current().close());
    }
}
