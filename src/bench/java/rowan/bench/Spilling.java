package rowan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.stream.Stream;

/** Sorts, groups and joins five million rows in a 128 MB heap, and checks the answers and that no file is left. */
final class Spilling {
    private static final int ROWS = 5_000_000;

    private Spilling() {}

    static void check() throws Exception {
        try (Scratch temporary = new Scratch()) {
            List<String> options = List.of("-Xmx128m", "-Djava.io.tmpdir=" + temporary.directory());
            Measurements measured = Measurements.inNewJvm(options, Spilling.class);
            require(temporary.files().isEmpty(), "temporary files are left");
            Report.heading("5,000,000 rows, -Xmx128m", "Milliseconds");
            measured.names().forEach(name -> Report.row(name, measured.median(name)));
        }
    }

    public static void main(String[] arguments) throws Exception {
        try (Scratch scratch = new Scratch();
                Connection connection = Engine.ROWAN.open(scratch.directory(), 32)) {
            Sql sql = new Sql(connection);
            sql.execute(Sql.definition("t"));
            sql.insert("t", ROWS, row -> row);
            long files = openFiles();
            String[] last = {""};
            everyRow(
                    "sort",
                    () -> sql.query("select * from t order by s", row -> {
                        require(last[0].compareTo(row.getString("s")) <= 0, "rows are out of order");
                        last[0] = row.getString("s");
                        return 1;
                    }));
            everyRow("group", () -> sql.query("select s, count(*), max(d) from t group by s", row -> row.getLong(2)));
            everyRow("distinct", () -> sql.query("select distinct s, id from t", row -> 1));
            everyRow(
                    "hash join",
                    () -> sql.query(
                            "select x.d, y.d from t x join t y on x.s = y.s and x.id + 0 = y.id + 0",
                            row -> row.getDouble(1) == row.getDouble(2) ? 1 : 0));
            require(openFiles() == files, "temporary files are still open");
        }
    }

    private static void everyRow(String name, Measurements.Work work) throws Exception {
        Measurements.time(true, name, () -> {
            require(work.run() == ROWS, name + " lost or repeated rows");
            return 0;
        });
    }

    /** A temporary file has no name, so on Linux only its descriptor shows it. */
    private static long openFiles() throws Exception {
        Path descriptors = Path.of("/proc/self/fd");
        if (!Files.isDirectory(descriptors)) {
            return 0;
        }
        try (Stream<Path> open = Files.list(descriptors)) {
            return open.filter(Spilling::isDeleted).count();
        }
    }

    private static boolean isDeleted(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString().endsWith("(deleted)");
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalStateException(problem);
        }
    }
}
