package rowan.reliability;

import static rowan.reliability.Scenario.FILE;
import static rowan.reliability.Scenario.LOG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import rowan.btree.Layout;
import rowan.btree.RecordPointer;
import rowan.catalog.StandaloneTree;
import rowan.catalog.TreeDef;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;
import rowan.value.Cell;
import rowan.value.Type;

/** Makes the database files in {@link #DIRECTORY} from the scripts beside them. */
final class FormatFixtures {
    static final Path DIRECTORY = Path.of("src/test/resources/format-1");

    private FormatFixtures() {}

    static void rewrite() throws IOException {
        Files.write(DIRECTORY.resolve("pages-4096.db"), filled(4096).bytesOf(FILE));
        SimulatedDisk disk = filled(128);
        Files.write(DIRECTORY.resolve("pages-128.db"), disk.bytesOf(FILE));
        try (Database database = Database.open(disk, FILE, StoreOptions.DEFAULT.withPoolPages(16))) {
            change(database.connect());
            Files.write(DIRECTORY.resolve("crashed.db"), disk.bytesOf(FILE));
            Files.write(DIRECTORY.resolve("crashed.db-wal"), disk.bytesOf(LOG));
        }
    }

    private static SimulatedDisk filled(int pageSize) throws IOException {
        SimulatedDisk disk = new SimulatedDisk();
        try (Database database = Database.open(disk, FILE, StoreOptions.DEFAULT.withPageSize(pageSize))) {
            fill(database.connect());
        }
        return disk;
    }

    static void fill(Connection connection) throws IOException {
        addTree(connection);
        run(connection, "contents.sql");
    }

    /** Leaves a transaction open. */
    static void change(Connection connection) throws IOException {
        run(connection, "logged.sql");
    }

    /** SQL cannot make one. Its second pointer is too large to be packed. */
    private static void addTree(Connection connection) {
        connection.write(snapshot -> {
            TreeDef definition = StandaloneTree.create(snapshot.pager(), "free", Type.INTEGER, new Layout(4, false));
            StandaloneTree tree = new StandaloneTree(snapshot.pager(), definition);
            tree.insert(new Cell().setLong(1), RecordPointer.of(2, 3));
            tree.insert(new Cell().setLong(4), RecordPointer.of(Integer.MAX_VALUE, 5));
            return tree;
        });
    }

    private static void run(Connection connection, String script) throws IOException {
        Lexer lexer = new Lexer(Files.readString(DIRECTORY.resolve(script)), Dialect.ROWAN);
        for (Tokens statement = lexer.next(); statement != null; statement = lexer.next()) {
            connection.execute(statement).close();
        }
    }
}
