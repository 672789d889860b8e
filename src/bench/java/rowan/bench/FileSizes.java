package rowan.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/** The file that a million rows make, for a wide and a narrow table, filled in key order and out of it. */
final class FileSizes {
    private static final int ROWS = 1_000_000;

    private FileSizes() {}

    private interface Load {
        void into(Sql sql) throws SQLException;
    }

    static void compare() throws Exception {
        Report.heading("Megabytes", "Rowan", "SQLite", "Rowan's size");
        int[] shuffled = Sql.shuffledIds(ROWS);
        row("five columns, in key order", sql -> {
            sql.execute(Sql.definition("t"));
            sql.insert("t", ROWS, row -> row);
        });
        Load random = sql -> {
            sql.execute(Sql.definition("t"));
            sql.insert("t", ROWS, row -> shuffled[row]);
        };
        row("five columns, in random order", random);
        row("the same, after `vacuum`", sql -> {
            random.into(sql);
            sql.execute("vacuum");
        });
        row("two integers, in key order", sql -> {
            sql.execute("create table t (id integer primary key, a integer)");
            sql.insertSeries("t", ROWS, "n, n % 1000");
        });
    }

    private static void row(String name, Load load) throws IOException, SQLException {
        double ours = megabytes(Engine.ROWAN, load);
        double theirs = megabytes(Engine.SQLITE, load);
        Report.row(name, ours, theirs, Report.times(ours / theirs));
    }

    private static double megabytes(Engine engine, Load load) throws IOException, SQLException {
        try (Scratch scratch = new Scratch()) {
            try (Connection connection = engine.open(scratch.directory(), 256)) {
                load.into(new Sql(connection));
            }
            return scratch.bytes() / 1e6;
        }
    }
}
